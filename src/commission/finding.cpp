#include "commission/finding.h"

#include "commission/scan.h"
#include "support/enumkeys.h"
#include "support/enumrow.h"

namespace {

EnumRow rowOf(FindingId id)
{
    switch (id) {
    case FindingId::Ok:
        return {"ok", QT_TRANSLATE_NOOP("Tr", "The line is in order")};
    case FindingId::PortMissing:
        return {"port_missing", QT_TRANSLATE_NOOP("Tr", "Port missing")};
    case FindingId::PortBusy:
        return {"port_busy", QT_TRANSLATE_NOOP("Tr", "Port busy")};
    case FindingId::PortDenied:
        return {"port_denied", QT_TRANSLATE_NOOP("Tr", "Port not permitted")};
    case FindingId::NoAnswer:
        return {"no_answer", QT_TRANSLATE_NOOP("Tr", "No answer")};
    case FindingId::Echo:
        return {"echo", QT_TRANSLATE_NOOP("Tr", "Echo")};
    case FindingId::StrayBytes:
        return {"stray_bytes", QT_TRANSLATE_NOOP("Tr", "Stray bytes")};
    case FindingId::Garbled:
        return {"garbled", QT_TRANSLATE_NOOP("Tr", "Garbled replies")};
    case FindingId::OtherMaster:
        return {"other_master", QT_TRANSLATE_NOOP("Tr", "Another master")};
    case FindingId::SlowReplies:
        return {"slow_replies", QT_TRANSLATE_NOOP("Tr", "Slow replies")};
    case FindingId::WrongModel:
        return {"wrong_model", QT_TRANSLATE_NOOP("Tr", "Wrong model")};
    case FindingId::WrongBaud:
        return {"wrong_baud", QT_TRANSLATE_NOOP("Tr", "Wrong serial settings")};
    case FindingId::WrongLinkType:
        return {"wrong_link_type", QT_TRANSLATE_NOOP("Tr", "Wrong link type")};
    case FindingId::WrongTransaction:
        return {"wrong_transaction", QT_TRANSLATE_NOOP("Tr", "Wrong transaction numbers")};
    case FindingId::OtherClient:
        return {"other_client", QT_TRANSLATE_NOOP("Tr", "Another client")};
    case FindingId::NeedsGap:
        return {"needs_gap", QT_TRANSLATE_NOOP("Tr", "A pause is needed")};
    case FindingId::Unreadable:
        return {"unreadable", QT_TRANSLATE_NOOP("Tr", "Answers without data")};
    case FindingId::BlankReadings:
        return {"blank_readings", QT_TRANSLATE_NOOP("Tr", "Blank readings")};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(FindingId)
{
    return keysOfRows<FindingId>(rowOf);
}

QString textOf(FindingId id)
{
    return rowOf(id).text();
}

QString LinkFix::label() const
{
    if (type || format)
        return Tr::tr("Switch to %1").arg(type ? textOf(*type) : textOf(*format));
    if (timeout)
        return Tr::tr("Set the timeout to %1 ms").arg(timeout->count());
    return gap ? Tr::tr("Set the gap to %1 ms").arg(gap->count()) : QString();
}

LinkSettings LinkFix::appliedTo(LinkSettings link) const
{
    link.type = type.value_or(link.type);
    link.timeout = timeout ? timeout : link.timeout;
    link.gap = gap ? gap : link.gap;
    return format ? format->appliedTo(link) : link;
}

QJsonObject LinkFix::toJson() const
{
    if (type)
        return {{"type", keyOf(*type)}};
    if (format)
        return {{"baud", format->baud},
                {"parity", keyOf(format->parity)},
                {"stop_bits", format->stopBits}};
    if (timeout)
        return {{"timeout_ms", qint64(timeout->count())}};
    return gap ? QJsonObject{{"gap_ms", qint64(gap->count())}} : QJsonObject();
}
