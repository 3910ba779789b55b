#pragma once

#include "genset/genset.h"

/// How much attention a genset's headline asks for, least first.
enum class Severity {
    Calm,     ///< At rest
    Active,   ///< Starting, running or stopping, as it should
    Blind,    ///< The program cannot see
    High,     ///< Tripped, or the load is between sources
    Critical, ///< Shut down, or the load is dead
};

/// What matters most about a genset, in an operator's words.
struct Headline
{
    enum class Kind {
        Connecting,
        Offline,
        Unknown,
        LoadNotSupplied,
        ShutDown,
        FailedToStop,
        Tripped,
        Transferring,
        Starting,
        OnLoad,
        OffLoad,
        Running, ///< On a model that cannot tell who feeds the load
        Cooling,
        Stopping,
        AtRest, ///< In a mode that is not known
        Standby,
        Stopped ///< At rest and out of Auto, so that it will not start by itself
    };

    Kind kind = Kind::Unknown;
    Severity severity = Severity::Blind;
    /// "Shut down", "On load", "Starting".
    QString text;
    /// What else is wrong with the plant, worst first: "Mains failed 00:12:40 ago".
    QStringList remarks;

    static Headline of(const Genset &genset);
};

/// The controller's own words for the engine's state, with its countdown: "Crank, 4 s".
QString stateAndDelayText(const Genset &genset);
/// The other status tables whose delay is running: "Transfer: Transfer rest, 2 s".
QStringList runningDelaysOf(const Genset &genset);
/// Who feeds the load, and how the mains is, as far as the model can tell. Empty when offline.
QString situationText(const Genset &genset);
/// It answers, but the engine's state has not been read in time.
bool hasStaleState(const Genset &genset);
/// From the end of cranking until it is made to stop. Empty when the state is not known.
std::optional<bool> isEngineRunning(const Genset &genset);
/// Whether a shutdown, or a trip and stop, is latched.
bool isShutDown(const Genset &genset);
