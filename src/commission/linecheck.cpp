#include "commission/linecheck.h"

#include "commission/family.h"
#include "commission/linesample.h"
#include "commission/scan.h"
#include "poll/pollplan.h"
#include "poll/zerocheck.h"
#include "profile/decode.h"

namespace {

// Beyond this a link does not follow by itself.
constexpr Millis slowestLearned = 3s;

std::optional<Finding> tryOtherLinkType(Prober &prober, int address, const Profile &profile)
{
    prober.report(0.7, Tr::tr("Trying other settings"));
    Request request = sampleRead(profile, address, 0);
    request.isInOtherFraming = true;
    request.allowance = 1500ms;
    // The second goes over a new connection, with nothing of the first left in the gateway.
    for (int attempt = 0; attempt < 2; ++attempt) {
        if (const Reply reply = prober.exchange(request);
            !reply.isAnswer() && reply.exceptionCode == 0)
            continue;
        if (prober.link().type == LinkType::Tcp) {
            return Finding{
                FindingId::WrongLinkType,
                Tr::tr("This is a transparent device server: it passes RTU frames on as they "
                       "are. Set the link's type to rtu-tcp."),
                {.type = LinkType::RtuTcp}};
        }
        return Finding{
            FindingId::WrongLinkType,
            Tr::tr("This gateway converts: it speaks Modbus TCP. Set the link's type to tcp."),
            {.type = LinkType::Tcp}};
    }
    return std::nullopt;
}

std::optional<Finding> tryOtherFormats(Prober &prober, int address, const Profile &profile)
{
    prober.report(0.7, Tr::tr("Trying other settings"));
    const SerialFormat own = prober.format.value_or(SerialFormat::of(prober.link()));
    QList<SerialFormat> formats;
    for (const int baud : {9600, 19200, 4800, 2400, 38400, 57600, 115200})
        formats << SerialFormat{baud, own.parity, own.stopBits};
    for (const Parity parity : {Parity::None, Parity::Even, Parity::Odd})
        formats << SerialFormat{own.baud, parity, own.stopBits};
    formats.removeAll(own);

    int number = 0;
    const auto answersAt = [&](const SerialFormat &format) {
        Request request = sampleRead(profile, address, 3 + number++ % 3);
        request.format = format;
        request.allowance = 250ms;
        return prober.exchange(request).isAnswer();
    };
    for (const SerialFormat &format : std::as_const(formats)) {
        // A controller that has just been switched on answers at our own settings too.
        if (answersAt(format) && !answersAt(own) && answersAt(format)) {
            return Finding{
                FindingId::WrongBaud,
                Tr::tr("The controller answers at %1, but the link runs at %2. Change one "
                       "of them. Every controller on a line needs the same settings.")
                    .arg(textOf(format), textOf(own)),
                {.format = format}};
        }
    }
    return std::nullopt;
}

QString silenceText(const LineSample &sample, const LinkSettings &link, int address)
{
    if (link.type == LinkType::Can)
        return noAnswerText(true, address);
    QStringList parts;
    if (sample.gatewayTimeouts > 0) {
        parts << Tr::tr("The gateway works, and says that the controller does not answer it. Its "
                        "own serial settings must be the controller's.");
    } else if (link.isOnNetwork()) {
        parts << Tr::tr(
            "The gateway takes the connection but says nothing. Another client may hold "
            "its only connection, or its serial settings may not be the controller's.");
    }
    parts << noAnswerText(false, address)
          << Tr::tr("On an HGM6100, the address is under Module Address in the menu, and the "
                    "built-in 120 Ω terminator should be on only in the last controller. With "
                    "the cable off, less than 200 mV between its A and B means a dead port.");
    return parts.join(' ');
}

std::optional<Finding> slownessOf(const LineSample &sample, const LinkSettings &link)
{
    if (sample.slowest <= link.allowance() * 4 / 5)
        return std::nullopt;
    const Millis enough = std::min<Millis>(
        10s, std::chrono::ceil<std::chrono::duration<qint64, std::deci>>(sample.slowest * 3 / 2));
    QString text =
        Tr::tr("A reply took %1 ms, and the link waits %2 ms. Set its reply timeout to %3 ms, or "
               "lower the adapter's or the gateway's latency.")
            .arg(sample.slowest.count())
            .arg(link.allowance().count())
            .arg(enough.count());
    if (!link.timeout && link.type != LinkType::Can && sample.slowest <= slowestLearned)
        text += ' ' + Tr::tr("Polling learns this by itself, and is slow.");
    return Finding{FindingId::SlowReplies, text, {.timeout = enough}};
}

// Something arrived, but not as it should.
QList<Finding> blemishesOf(const LineSample &sample, const LinkSettings &link)
{
    QList<Finding> findings;
    if (sample.echoes > 0) {
        findings << Finding{
            FindingId::Echo,
            Tr::tr("The adapter returns our own request. Polling skips the echo, and "
                   "never takes it for an acknowledgement. Turn it off if you can.")};
    }
    if (sample.misnumbered > 0) {
        findings << Finding{
            FindingId::WrongTransaction,
            Tr::tr("The gateway's replies carry other transaction numbers or unit ids than the "
                   "requests, so they cannot be matched. Update its firmware, or set it to "
                   "transparent mode and the link's type to rtu-tcp.")};
    }
    if (sample.otherAddress != 0) {
        findings << Finding{FindingId::Garbled,
                            Tr::tr("The replies come from address %1. Check the controller's "
                                   "address, and that no other program uses this line.")
                                .arg(sample.otherAddress)};
    } else if (sample.garbled > 0) {
        findings << Finding{
            FindingId::Garbled,
            Tr::tr(
                "%1 of %2 replies were garbled. Check the baud rate and the parity, whether A "
                "and B are swapped, and that no two units have this address. Every HGM6100 comes "
                "with its 120 Ω terminator on: switch it off in all but the last.")
                .arg(sample.garbled)
                .arg(sample.requests)};
    } else if (sample.strays > 0) {
        findings << Finding{
            FindingId::StrayBytes,
            Tr::tr("Stray bytes arrive around the replies or on the idle line. Polling skips them, "
                   "but "
                   "the line has little margin. Fit bias resistors, ground the shield at the "
                   "computer's end only, and keep the cable away from power cables.")};
    }
    for (Finding &finding : findings) {
        if (link.isOnNetwork() && finding.id != FindingId::Echo)
            finding.text += ' '
                            + Tr::tr("In the gateway, turn off heartbeat and registration packets, "
                                     "and allow no second client.");
    }
    return findings;
}

Finding lossesOf(Prober &prober, const LineSample &sample, int address, const Profile &profile)
{
    if (const auto gap =
            sample.losesOnlyHurried ? measureGap(prober, address, profile) : std::nullopt) {
        QString text = Tr::tr("The controller misses a request that follows its reply at once, and "
                              "answers after a pause of %1 ms.")
                           .arg(gap->count());
        if (!prober.link().gap)
            text +=
                ' '
                + Tr::tr("Polling learns this by itself, at the cost of a request now and then.");
        return {FindingId::NeedsGap, text, {.gap = gap}};
    }
    return {FindingId::NoAnswer,
            Tr::tr("%1 of %2 requests got no answer. Look for a loose wire or a supply that dips. "
                   "The line needs a terminator at each end and no other, and is at most 1,000 m "
                   "long at 9600 baud.")
                .arg(sample.silences)
                .arg(sample.requests)};
}

std::optional<Finding> explainSilence(Prober &prober, const LineSample &sample, int address,
                                      const Profile &profile)
{
    const LinkSettings &link = prober.link();
    if (link.type == LinkType::Can || sample.slowest > 0ms || sample.misnumbered > 0)
        return std::nullopt;
    const Area area = blockOf(sampleRead(profile, address, 0)).area;
    if (area == Area::Coil && prober.insist(sampleRead({}, address, 0), 1).isAnswer()) {
        return Finding{
            FindingId::Unreadable,
            Tr::tr("The controller answers reads of registers, but not of coils, which hold "
                   "its alarms. Check the model, and that the gateway passes function 01.")};
    }
    if (sample.gatewayTimeouts > 0)
        return std::nullopt;
    return link.isOnNetwork() ? tryOtherLinkType(prober, address, profile)
                              : tryOtherFormats(prober, address, profile);
}

// Polling narrows a block that the controller lacks a part of. Of the registers the first will do,
// and of the coils, which hold the alarms, as many as the oldest firmware has.
Block leastOf(const Block &block, const Profile &profile)
{
    const std::optional<Profile::Extent> &coils = profile.modbus.coils;
    const int last = block.area == Area::Coil && coils ? coils->fewest - 1 : 0;
    return {block.area, std::clamp(last, block.start, block.end() - 1)};
}

std::optional<Finding> readAsPollingWould(Prober &prober, int address, const Profile &profile)
{
    prober.report(0.7, Tr::tr("Reading"));
    const QList<PlannedRead> reads = profile.points.isEmpty()
                                         ? QList<PlannedRead>{{{Area::Register, 0, 8}}}
                                         : planReads(profile);
    for (const PlannedRead &read : reads) {
        if (read.pollClass == PollClass::Slow)
            continue;
        Reply reply = prober.insist(readRequest(profile, address, read.block), 2);
        if (reply.status == Reply::Status::Ok && isBlank(profile, read.block, reply.words)) {
            return Finding{
                FindingId::BlankReadings,
                Tr::tr("The replies are well formed, but hold nothing that can be true. A "
                       "gateway may be answering from an empty cache: turn that off. "
                       "Otherwise check the model and the address.")};
        }
        if (reply.status != Reply::Status::Ok)
            reply = prober.insist(readRequest(profile, address, leastOf(read.block, profile)), 2);
        // Without a model, a refusal may only mean another map.
        if (reply.status == Reply::Status::Ok || (reply.isRefusal() && profile.points.isEmpty()))
            continue;
        if (reply.isRefusal()) {
            return Finding{
                FindingId::WrongModel,
                Tr::tr("Something answers here, but refuses what an %1 has. Check its label "
                       "and the address.")
                    .arg(profile.name)};
        }
        return Finding{
            FindingId::Unreadable,
            reply.isAnswer()
                ? Tr::tr("Reads draw exception %1 and no data. From a gateway that means a "
                         "garbled reply: check its serial settings and the wiring behind it.")
                      .arg(reply.exceptionCode)
                : Tr::tr("The controller answers some reads, but not all that polling needs. "
                         "Check the model.")};
    }
    return std::nullopt;
}

std::optional<Finding> checkContents(Prober &prober, int address, const Profile &profile,
                                     const QList<ProfileFilePtr> &models, Millis slowest)
{
    std::optional<Finding> unread = readAsPollingWould(prober, address, profile);
    // Telling the family takes a dozen reads, which is too long on a slow line.
    if (profile.can || !profile.isRecognisable() || slowest > 1500ms)
        return unread;
    prober.report(0.8, Tr::tr("Comparing the map with the model's"));
    const QString objection = objectionToModel(profile, identifyFamily(prober, address, models));
    return objection.isEmpty() ? unread : Finding{FindingId::WrongModel, objection};
}

QString okText(Prober &prober, int address, const Profile &profile)
{
    const Point *state = profile.point("engine.state");
    const Reply reply =
        state ? prober.insist(readRequest(profile, address, state->block())) : Reply{};
    const Decoded code =
        reply.status == Reply::Status::Ok ? decode(*state, state->block(), reply.words) : Decoded{};
    return code.quality == Quality::Good ? Tr::tr("The controller answers. State: %1.")
                                               .arg(state->statusText(int(code.number)))
                                         : Tr::tr("The controller answers.");
}

QList<Finding> examine(Prober &prober, int address, const Profile &profile,
                       const QList<ProfileFilePtr> &models)
{
    const LinkSettings &link = prober.link();
    const LineSample sample = sampleLine(prober, address, profile);
    if (sample.foreignRequests > 0) {
        return {{FindingId::OtherMaster, Tr::tr("Another master is sending requests on this line, "
                                                "which can have only one. Disconnect the "
                                                "PLC, gateway or program that polls it.")}};
    }
    if (const auto cause =
            sample.answers == 0 ? explainSilence(prober, sample, address, profile) : std::nullopt)
        return {*cause};

    QList<Finding> findings = blemishesOf(sample, link);
    const std::optional<Finding> slowness = slownessOf(sample, link);
    if (slowness)
        findings << *slowness;
    // Replies that come too late are not lost.
    const bool isLate = slowness && sample.slowest > slowestLearned;
    if (sample.silences == sample.requests && !isLate)
        findings << Finding{FindingId::NoAnswer, silenceText(sample, link, address)};
    else if (sample.silences > 0 && !isLate)
        findings << lossesOf(prober, sample, address, profile);

    prober.allowance = std::max(link.allowance(), 2 * sample.slowest);
    // On a bad line a read that fails says nothing about the map.
    if (sample.answers == sample.requests) {
        if (const auto finding = checkContents(prober, address, profile, models, sample.slowest))
            findings << *finding;
    }
    return findings.isEmpty() ? QList<Finding>{{FindingId::Ok, okText(prober, address, profile)}}
                              : findings;
}

// A gateway also hangs up on bytes that are not in its protocol.
Finding explainHangingUp(Prober &prober, int address, const Profile &profile,
                         const QString &problem)
try {
    return tryOtherLinkType(prober, address, profile)
        .value_or(Finding{FindingId::OtherClient, problem});
} catch (const LinkDown &) {
    return {FindingId::OtherClient, problem};
}

} // namespace

QList<Finding> checkLine(Prober &prober, int address, const ProfilePtr &profile,
                         const QList<ProfileFilePtr> &models)
{
    static const Profile noModel;
    const Profile &model = profile ? *profile : noModel;
    try {
        return examine(prober, address, model, models);
    } catch (const LinkDown &error) {
        if (error.cause() == LinkProblem::Cause::Busy && prober.link().isOnNetwork())
            return {explainHangingUp(prober, address, model, error.message())};
        return {{FindingId(int(FindingId::PortMissing) + int(error.cause())), error.message()}};
    }
}
