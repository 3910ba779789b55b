#pragma once

#include "genset/genset.h"

/// A J1939 trouble code from the engine's ECU.
struct EngineFault
{
    /// From DM1. Otherwise it is a past one, from DM2.
    bool isActive = true;
    /// Which part or value, and how it has failed.
    int spn = 0;
    int fmi = 0;
    int count = 0;
    bool isLive = true;

    QString meaning() const;
};

bool reportsEngineFaults(const Profile &profile);
/// Active first. Empty also while they have not been read.
QList<EngineFault> engineFaultsOf(const Genset &genset);
/// Whether an empty list means that there are none.
bool areEngineFaultsVerified(const Genset &genset);
