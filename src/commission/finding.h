#pragma once

#include "link/frames/exchange.h"

#include <QJsonObject>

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
    WrongModel,
    WrongBaud,
    WrongLinkType,
    WrongTransaction,
    OtherClient,
    NeedsGap,
    Unreadable,
    BlankReadings
};
const QStringList &enumKeys(FindingId);
QString textOf(FindingId id);

/// A change of the link's settings that cures a finding. At most one member is set.
struct LinkFix
{
    std::optional<LinkType> type;
    std::optional<SerialFormat> format;
    std::optional<Millis> timeout;
    std::optional<Millis> gap;

    /// For a button. Empty if there is no fix.
    QString label() const;
    LinkSettings appliedTo(LinkSettings link) const;
    /// With the keys of the site file.
    QJsonObject toJson() const;
};

struct Finding
{
    FindingId id = FindingId::Ok;
    /// What was seen, and what to do about it.
    QString text;
    LinkFix fix;
};
