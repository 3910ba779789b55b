#include "commission/scan.h"

#include "commission/family.h"
#include "history/roster.h"
#include "link/frames/modbusframe.h"
#include "poll/pollplan.h"

#include <QRegularExpression>

#include <algorithm>

namespace {

// The controllers' documents ask for over 200 ms, and 32 silent addresses have to take under 12 s.
Millis scanAllowance(const LinkSettings &link)
{
    if (link.timeout || link.type == LinkType::Tcp)
        return link.allowance();
    return link.type == LinkType::Rtu ? 210ms : 270ms;
}

Heard askCanBus(Prober &prober, const QList<ProfileFilePtr> &models)
{
    for (const ProfileFilePtr &file : models) {
        const ProfilePtr profile = Catalogue::profile(file);
        if (!profile->can || profile->can->bitRate != prober.link().canBitRate)
            continue;
        prober.report(0.5, profile->name);
        if (prober.insist(readRequest(*profile, 0, planReads(*profile).first().block)).isAnswer())
            return {Found{.family = profile->family}};
    }
    return {};
}

// The addresses of whole replies to a scan's question, whichever question was open meanwhile.
void noteLateReplies(const Reply &reply, LinkType type, QSet<int> &addresses)
{
    for (const Modbus::Piece &piece : Modbus::split(reply.bytes, type)) {
        if (type != LinkType::Tcp
            && (piece.pdu.startsWith("\x03\x02") || piece.pdu.startsWith('\x83')))
            addresses << piece.address;
    }
}

Heard askOnModbus(Prober &prober, const Found &place, Millis allowance,
                  const QList<ProfileFilePtr> &models, QSet<int> &late)
{
    prober.allowance = allowance;
    prober.format = place.format;
    const int address = place.address;
    const Request hello = readRequest({}, address, {Area::Register, 0, 1});
    Reply reply = prober.insist(hello, 1);
    noteLateReplies(reply, prober.link().type, late);
    const auto hasPiece = [&](const auto &isWanted) {
        return std::ranges::any_of(Modbus::split(reply.bytes, prober.link().type), isWanted,
                                   &Modbus::Piece::pdu);
    };
    // Bytes besides an echo may be a controller behind some noise.
    const auto isNoise = [&] { return !reply.isAnswer() && hasPiece(&QByteArray::isEmpty); };
    if (isNoise())
        reply = prober.insist(hello, 1);
    if (reply.isAnswer())
        return {Found{address, place.format, identifyFamily(prober, address, models)}};
    const auto isException = [](const QByteArray &pdu) { return pdu.startsWith('\x83'); };
    return {.isNoise = isNoise(),
            .isGatewayAlone = prober.link().type == LinkType::Tcp && hasPiece(isException),
            .wasCutOff = reply.status == Reply::Status::LinkLost};
}

} // namespace

QList<int> ScanPlan::addressesFrom(const QString &text)
{
    static const QRegularExpression range("^([0-9]{1,3})(?:-([0-9]{1,3}))?$");
    QList<int> addresses;
    for (const QString &part :
         text.normalized(QString::NormalizationForm_KC).remove(' ').split(',')) {
        const QRegularExpressionMatch match = range.match(part);
        const int first = match.captured(1).toInt();
        const int last = match.capturedLength(2) > 0 ? match.captured(2).toInt() : first;
        if (first < 1 || last < first || last > 255)
            throw InputError(Tr::tr("\"%1\" is not allowed. Give addresses from 1 to 255, such as "
                                    "1-32 or 1,5,10-12.")
                                 .arg(text));
        for (int address = first; address <= last; ++address) {
            if (!addresses.contains(address))
                addresses << address;
        }
    }
    return addresses;
}

QList<SerialFormat> ScanPlan::formats(const LinkSettings &link) const
{
    const SerialFormat own = SerialFormat::of(link);
    if ((triesBaudRates || triesParities || triesStopBits) && link.type != LinkType::Rtu)
        throw InputError(Tr::tr("Other serial settings can only be tried on a serial port."));
    // The likeliest first.
    const auto with = []<typename Type>(bool tries, Type first, QList<Type> others) {
        others.removeAll(first);
        return tries ? QList{first} + others : QList{first};
    };
    QList<SerialFormat> result;
    for (const int stopBits : with(triesStopBits, own.stopBits, {1, 2})) {
        for (const Parity parity :
             with(triesParities, own.parity, {Parity::None, Parity::Even, Parity::Odd})) {
            for (const int baud :
                 with(triesBaudRates, own.baud, {9600, 19200, 4800, 38400, 2400, 57600, 115200}))
                result << SerialFormat{baud, parity, stopBits};
        }
    }
    return result;
}

QJsonObject Found::toJson(const LinkSettings &link) const
{
    const QString name = family.isEmpty() ? "unknown" : family;
    if (link.type == LinkType::Can)
        return {{"address", QJsonValue()}, {"baud", link.canBitRate}, {"family", name}};
    return {{"address", address},
            {"baud", format.baud},
            {"parity", keyOf(format.parity)},
            {"stop_bits", format.stopBits},
            {"family", name}};
}

Heard askAddress(Prober &prober, int address, const SerialFormat &format,
                 const QList<ProfileFilePtr> &models)
{
    if (prober.link().type == LinkType::Can)
        return askCanBus(prober, models);
    QSet<int> late;
    return askOnModbus(prober, {address, format}, scanAllowance(prober.link()), models, late);
}

QString scanLink(Prober &prober, const ScanPlan &plan, const QList<ProfileFilePtr> &models,
                 const std::function<void(const Found &)> &onFound)
{
    const QList<SerialFormat> formats = plan.formats(prober.link());
    if (prober.link().type == LinkType::Can) {
        if (const Heard heard = askCanBus(prober, models); heard.found)
            onFound(*heard.found);
        return {};
    }
    QSet<int> found;
    QSet<int> garbled;
    double done = 0;
    for (const SerialFormat &format : formats) {
        QSet<int> late;
        const auto ask = [&](int address, Millis allowance) {
            if (found.contains(address))
                return;
            const Heard heard = askOnModbus(prober, {address, format}, allowance, models, late);
            if (heard.isNoise)
                garbled << address;
            if (heard.found) {
                found << address;
                onFound(*heard.found);
            }
        };
        for (const int address : plan.addresses) {
            prober.report(done++ / double(formats.size() * plan.addresses.size()),
                          Tr::tr("Address %1, %2").arg(address).arg(textOf(format)));
            ask(address, scanAllowance(prober.link()));
        }
        // For a slow controller at the last address.
        if (found.isEmpty())
            noteLateReplies(prober.exchange({.kind = Request::Kind::Listen, .allowance = 200ms}),
                            prober.link().type, late);
        for (const int address : plan.addresses) {
            if (late.contains(address))
                ask(address, std::max<Millis>(3s, prober.link().allowance()));
        }
    }
    QList<int> unclear = (garbled - found).values();
    if (unclear.isEmpty())
        return {};
    return Tr::tr("Something answered at address %1, but not clearly. Run the line check there.")
        .arg(std::ranges::min(unclear));
}

QString nothingFoundText(const LinkSettings &link)
{
    return link.type == LinkType::Can ? noAnswerText(true, 0)
                                      : Tr::tr("No controller answered. Try other addresses and "
                                               "baud rates, swap A and B, or run the line check.");
}

bool isInSite(const SiteSettings &site, const QString &linkId, const Found &found)
{
    return std::ranges::any_of(site.gensetsOn(linkId), [&](const GensetSettings &genset) {
        return found.address == 0 || genset.address == found.address;
    });
}

QString objectionToAdding(const SiteSettings &site, const QString &linkId, const Found &found)
{
    const LinkSettings *link = site.link(linkId);
    if (!link || link->type != LinkType::Rtu || site.gensetsOn(linkId).isEmpty())
        return {};
    const SerialFormat own = SerialFormat::of(site.effective(*link));
    if (own.baud == found.format.baud && own.parity == found.format.parity)
        return {};
    return Tr::tr("Address %1 answers at %2, but the link runs at %3. Set that controller like the "
                  "others first.")
        .arg(found.address)
        .arg(textOf(found.format), textOf(own));
}

void addToSite(SiteSettings &site, const QString &linkId, const Found &found, const QString &model)
{
    throwIfAny(objectionToAdding(site, linkId, found));
    LinkSettings &link = *std::ranges::find(site.links, linkId, &LinkSettings::id);
    if (link.type == LinkType::Rtu && site.gensetsOn(linkId).isEmpty()) {
        link.baud = found.format.baud;
        link.parity = found.format.parity;
        // One stop bit stays unsaid, so that a model which wants two can have them.
        link.stopBits = found.format.stopBits == 1 && !link.stopBits
                            ? std::nullopt
                            : std::optional(found.format.stopBits);
    }
    GensetSettings genset{
        .id = unusedGensetId(site), .link = linkId, .address = std::max(1, found.address)};
    genset.setModel(Catalogue::find(model, site.folder));
    site.gensets << genset;
}

QString textOf(const SerialFormat &format)
{
    return QString("%1 8%2%3")
        .arg(format.baud)
        .arg(keyOf(format.parity).front().toUpper())
        .arg(format.stopBits);
}
