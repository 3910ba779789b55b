#include "linecheck.h"

#include "decode.h"
#include "family.h"
#include "modbusframe.h"
#include "pollplan.h"

#include <algorithm>

namespace {

constexpr int listeningSlices = 8;
// Short, since a command waits for the slice in progress.
constexpr Millis listeningSlice = 250ms;
constexpr int checkAttempts = 6;
constexpr int mostSilences = 3;

/// How often each thing was seen.
struct Tally
{
    int requests = 0;
    int answers = 0;
    int silences = 0;
    int echoes = 0;
    int strays = 0;
    int garbled = 0;
    int foreignRequests = 0;
    Millis slowest{};
};

void listen(Prober &prober, Tally &tally)
{
    QByteArray heard;
    for (int slice = 0; slice < listeningSlices; ++slice) {
        prober.report(0.4 * slice / listeningSlices, Tr::tr("Listening to the line"));
        const Reply reply =
            prober.exchange({.kind = Request::Kind::Listen, .allowance = listeningSlice});
        heard += reply.bytes;
    }
    for (const Modbus::Piece &piece : Modbus::split(heard, prober.link().type)) {
        // A late reply to our own polling is no request, though it may have the length of one.
        constexpr int requestPduBytes = 5;
        const bool isRequest = piece.pdu.size() == requestPduBytes && quint8(piece.pdu[1]) != 3;
        tally.foreignRequests += isRequest ? 1 : 0;
        tally.strays += piece.pdu.isEmpty() ? 1 : 0;
    }
}

void tallyReply(const Request &request, const Reply &reply, LinkType type, Tally &tally)
{
    ++tally.requests;
    bool isAnswered = reply.isAnswer();
    bool hasJunk = false;
    for (const Modbus::Piece &piece : Modbus::split(reply.bytes, type)) {
        const Reply meaning = Modbus::replyFrom(request, piece.pdu);
        if (piece.address == request.address && piece.pdu == Modbus::pduOf(request))
            ++tally.echoes;
        else if (piece.address == request.address && meaning.isAnswer())
            isAnswered = true;
        else if (meaning.status != Reply::Status::Timeout)
            hasJunk = true;
    }
    if (isAnswered)
        tally.slowest = std::max(tally.slowest, reply.delay);
    tally.strays += isAnswered && hasJunk ? 1 : 0;
    ++(isAnswered ? tally.answers : hasJunk ? tally.garbled : tally.silences);
}

QList<Finding> findingsOf(const Tally &tally, const LinkSettings &link, int address)
{
    QList<Finding> findings;
    if (tally.echoes > 0) {
        findings << Finding{
            FindingId::Echo,
            Tr::tr(
                "The adapter returns our own request. Turn its echo off, or use another adapter: "
                "an echo breaks reads, and makes a command look acknowledged.")};
    }
    if (tally.garbled > 0) {
        findings << Finding{
            FindingId::Garbled,
            Tr::tr("%1 of %2 replies were garbled. Check the baud rate and the parity, whether A "
                   "and B are swapped, the "
                   "120 Ω termination at both ends, and that no two units have this address.")
                .arg(tally.garbled)
                .arg(tally.requests)};
    } else if (tally.strays > 0) {
        findings << Finding{
            FindingId::StrayBytes,
            Tr::tr("Stray bytes arrive around the replies or on the idle line. Fit bias resistors, "
                   "connect the signal "
                   "ground and the shield, and keep the cable away from power cables.")};
    }
    if (tally.silences == tally.requests) {
        findings << Finding{FindingId::NoAnswer, noAnswerText(link.type == LinkType::Can, address)};
        if (link.type != LinkType::Can) {
            findings.last().text +=
                ' '
                + Tr::tr("On an HGM6100, the address is under Module Address in the menu, and the "
                         "built-in 120 Ω terminator should be on only in the last controller. With "
                         "the cable off, less than 200 mV between its A and B means a dead port.");
        }
    } else if (tally.silences > 0) {
        findings << Finding{
            FindingId::NoAnswer,
            Tr::tr("%1 of %2 requests got no answer. Look for a loose wire, a missing termination "
                   "or a supply that dips.")
                .arg(tally.silences)
                .arg(tally.requests)};
    }
    if (tally.slowest > link.allowance() * 4 / 5) {
        const auto enough =
            std::chrono::ceil<std::chrono::duration<qint64, std::deci>>(tally.slowest * 3 / 2);
        findings << Finding{
            FindingId::SlowReplies,
            Tr::tr(
                "A reply took %1 ms, and the link waits %2 ms. Set its reply timeout to %3 ms, or "
                "lower the adapter's or the gateway's latency.")
                .arg(tally.slowest.count())
                .arg(link.allowance().count())
                .arg(Millis(enough).count())};
    }
    return findings;
}

QString okText(Prober &prober, int address, const ProfilePtr &profile)
{
    const Point *state = profile ? profile->point("engine.state") : nullptr;
    const Reply reply =
        state ? prober.insist(readRequest(*profile, address, state->block())) : Reply{};
    const Decoded code =
        reply.status == Reply::Status::Ok ? decode(*state, state->block(), reply.words) : Decoded{};
    return code.quality == Quality::Good ? Tr::tr("The controller answers. State: %1.")
                                               .arg(state->statusText(int(code.number)))
                                         : Tr::tr("The controller answers.");
}

QList<Finding> examine(Prober &prober, int address, const ProfilePtr &profile,
                       const QList<ProfileFilePtr> &models)
{
    const LinkSettings &link = prober.link();
    Tally tally;
    if (link.type == LinkType::Rtu || link.type == LinkType::RtuTcp)
        listen(prober, tally);
    if (tally.foreignRequests > 0) {
        return {{FindingId::OtherMaster, Tr::tr("Another master is sending requests on this line, "
                                                "which can have only one. Disconnect the "
                                                "PLC, gateway or program that polls it.")}};
    }

    // Patient, so that a slow controller is told from a silent one.
    prober.allowance = std::max(Millis(1500), link.allowance() + 1s);
    Block block = profile ? planReads(*profile).first().block : Block{Area::Register, 0, 8};
    for (int attempt = 0; attempt < checkAttempts && tally.silences < mostSilences; ++attempt) {
        prober.report(0.4 + 0.4 * attempt / checkAttempts, Tr::tr("Reading"));
        const Request request = readRequest(profile ? *profile : Profile{}, address, block);
        tallyReply(request, prober.exchange(request), link.type, tally);
    }
    QList<Finding> findings = findingsOf(tally, link, address);
    // On a bad line a read that fails says nothing about the map.
    if (tally.answers == tally.requests && profile && !profile->can) {
        if (const QString text = objectionToModel(*profile, prober, address, models);
            !text.isEmpty())
            findings << Finding{FindingId::WrongModel, text};
    }
    return findings.isEmpty() ? QList<Finding>{{FindingId::Ok, okText(prober, address, profile)}}
                              : findings;
}

} // namespace

const QStringList &enumKeys(FindingId)
{
    static const QStringList keys{"ok",           "port_missing", "port_busy",   "port_denied",
                                  "no_answer",    "echo",         "stray_bytes", "garbled",
                                  "other_master", "slow_replies", "wrong_model"};
    return keys;
}

QString textOf(FindingId id)
{
    return QStringList{
        Tr::tr("The line is in order"), Tr::tr("Port missing"),    Tr::tr("Port busy"),
        Tr::tr("Port not permitted"),   Tr::tr("No answer"),       Tr::tr("Echo"),
        Tr::tr("Stray bytes"),          Tr::tr("Garbled replies"), Tr::tr("Another master"),
        Tr::tr("Slow replies"),         Tr::tr("Wrong model")}
        .at(int(id));
}

QList<Finding> checkLine(Prober &prober, int address, const ProfilePtr &profile,
                         const QList<ProfileFilePtr> &models)
{
    try {
        return examine(prober, address, profile, models);
    } catch (const LinkDown &error) {
        return {{FindingId(int(FindingId::PortMissing) + int(error.cause())), error.message()}};
    }
}
