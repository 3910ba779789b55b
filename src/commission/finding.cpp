#include "commission/finding.h"

#include "commission/scan.h"
#include "support/enumkeys.h"

#include <array>

namespace {

struct FindingName
{
    FindingId id;
    const char *key;
    const char *title;
};

constexpr std::array findingNames{
    FindingName{FindingId::Ok, "ok", QT_TRANSLATE_NOOP("Tr", "The line is in order")},
    FindingName{FindingId::PortMissing, "port_missing", QT_TRANSLATE_NOOP("Tr", "Port missing")},
    FindingName{FindingId::PortBusy, "port_busy", QT_TRANSLATE_NOOP("Tr", "Port busy")},
    FindingName{FindingId::PortDenied, "port_denied",
                QT_TRANSLATE_NOOP("Tr", "Port not permitted")},
    FindingName{FindingId::NoAnswer, "no_answer", QT_TRANSLATE_NOOP("Tr", "No answer")},
    FindingName{FindingId::Echo, "echo", QT_TRANSLATE_NOOP("Tr", "Echo")},
    FindingName{FindingId::StrayBytes, "stray_bytes", QT_TRANSLATE_NOOP("Tr", "Stray bytes")},
    FindingName{FindingId::Garbled, "garbled", QT_TRANSLATE_NOOP("Tr", "Garbled replies")},
    FindingName{FindingId::OtherMaster, "other_master", QT_TRANSLATE_NOOP("Tr", "Another master")},
    FindingName{FindingId::SlowReplies, "slow_replies", QT_TRANSLATE_NOOP("Tr", "Slow replies")},
    FindingName{FindingId::WrongModel, "wrong_model", QT_TRANSLATE_NOOP("Tr", "Wrong model")},
    FindingName{FindingId::WrongBaud, "wrong_baud",
                QT_TRANSLATE_NOOP("Tr", "Wrong serial settings")},
    FindingName{FindingId::WrongLinkType, "wrong_link_type",
                QT_TRANSLATE_NOOP("Tr", "Wrong link type")},
    FindingName{FindingId::WrongTransaction, "wrong_transaction",
                QT_TRANSLATE_NOOP("Tr", "Wrong transaction numbers")},
    FindingName{FindingId::OtherClient, "other_client", QT_TRANSLATE_NOOP("Tr", "Another client")},
    FindingName{FindingId::NeedsGap, "needs_gap", QT_TRANSLATE_NOOP("Tr", "A pause is needed")},
    FindingName{FindingId::Unreadable, "unreadable",
                QT_TRANSLATE_NOOP("Tr", "Answers without data")},
    FindingName{FindingId::BlankReadings, "blank_readings",
                QT_TRANSLATE_NOOP("Tr", "Blank readings")},
};

} // namespace

const QStringList &enumKeys(FindingId)
{
    static const QStringList keys = [] {
        QStringList list(findingNames.size());
        for (const FindingName &name : findingNames)
            list[int(name.id)] = name.key;
        return list;
    }();
    return keys;
}

QString textOf(FindingId id)
{
    return Tr::tr(std::ranges::find(findingNames, id, &FindingName::id)->title);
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
