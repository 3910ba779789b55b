#pragma once

#include "gensetsettings.h"
#include "prober.h"

enum class FindingId {
    Ok,
    PortMissing,
    PortBusy,
    PortDenied,
    NoAnswer,
    Echo,
    StrayBytes,
    Garbled,
    OtherMaster,
    SlowReplies,
    WrongModel
};
const QStringList &enumKeys(FindingId);
QString textOf(FindingId id);

struct Finding
{
    FindingId id = FindingId::Ok;
    /// What was seen, and what to do about it.
    QString text;
};

/// Listens, then reads a few times and looks at the raw bytes. There is always a finding, and `Ok`
/// comes alone. Without a model, only the line is judged.
QList<Finding> checkLine(Prober &prober, int address, const ProfilePtr &profile,
                         const QList<ProfileFilePtr> &models);
