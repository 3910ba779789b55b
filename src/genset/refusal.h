#pragma once

#include "support/clock.h"
#include "support/inputerror.h"

#include <QStringList>

/// Why a command or another request is not carried out. It is put into words only where it is shown
/// or recorded, in the language of that place.
struct Refusal
{
    /// The comments name the arguments.
    enum class Code {
        None,
        NeedsOperator,
        NeedsEngineer,
        ViewOnly,
        NoSiteFile,
        Followed,
        TagsUnreadable, ///< The cause, in words
        Tagged,         ///< The tag's note, its user, and its time in milliseconds of UTC
        NoSuchCommand,  ///< The model's name
        Busy,
        WrongModel, ///< The model's name
        Offline,
        Unreachable, ///< The cause, in words
        NotReadInTime,
        LinkNotFree,
        RemoteLock,
        RemoteLockUnreadable,
        NeedsManual,      ///< The key of the present mode
        TransferUnderWay, ///< The seconds to go
        TransferUnknown,
        ToggleHeld, ///< The seconds to wait
        ToggleUnclear,
        WithdrawnForStop,
        ByController,
        ByException, ///< The exception's number
        NeedsReason,
        ShutdownNotShelved,
        ShelvedTooLong,
        AlarmGone,
        WrongPassword,
        TooManyPasswords, ///< The seconds to wait
        ChangedOnDisk,    ///< The site file
        ChangedMeanwhile,
        Failed, ///< The cause, in words
        HeldUp,
        DeskGone,
        MayOnlyWatch,
        OnlyAtStation,
        StationLost,
        NoReply,
        NoAccess,     ///< The site file
        OtherVersion, ///< The station's
        OtherClock,
        TooManyDesks,
        Oversized, ///< The most bytes
        Malformed, ///< The cause, in words
    };

    Code code = Code::None;
    QStringList arguments;
    /// The command was already under way, so the words begin by saying that nothing was sent.
    bool isLate = false;

    bool isEmpty() const { return code == Code::None; }
    /// Whether it is because the controller, its link or the station cannot be reached.
    bool isUnreachable() const;
    /// Empty for no refusal.
    QString text() const;

    bool operator==(const Refusal &) const = default;
};
const QStringList &enumKeys(Refusal::Code);

class Refused : public InputError
{
public:
    explicit Refused(const Refusal &refusal)
        : InputError(refusal.text())
        , m_refusal(refusal)
    {
    }

    const Refusal &refusal() const { return m_refusal; }

private:
    Refusal m_refusal;
};

/// Throws Refused.
void throwIfAny(const Refusal &refusal);

QString maintenanceText(const QString &note, const QString &user, Utc time);
