#include "commission/linesample.h"

#include "link/frames/modbusframe.h"
#include "poll/pollplan.h"
#include "support/tr.h"

namespace {

constexpr int listeningSlices = 8;
// Short, since a command waits for the slice in progress.
constexpr Millis listeningSlice = 250ms;
constexpr int sampleReads = 6;
constexpr int mostSilences = 3;

QByteArray listenFor(Prober &prober, Millis time)
{
    return prober.exchange({.kind = Request::Kind::Listen, .allowance = time}).bytes;
}

void listenToLine(Prober &prober, LineSample &sample)
{
    QByteArray heard;
    for (int slice = 0; slice < listeningSlices; ++slice) {
        prober.report(0.3 * slice / listeningSlices, Tr::tr("Listening to the line"));
        heard += listenFor(prober, listeningSlice);
    }
    for (const Modbus::Piece &piece : Modbus::split(heard, prober.link().type)) {
        // A late reply to our own polling is no request, though it may have the length of one.
        constexpr int requestPduBytes = 5;
        const bool isRequest = piece.pdu.size() == requestPduBytes && quint8(piece.pdu[1]) != 3;
        sample.foreignRequests += isRequest ? 1 : 0;
        sample.strays += piece.pdu.isEmpty() ? 1 : 0;
    }
}

struct Unanswered
{
    Request request;
    Millis sentAt{};
};

void countReply(const Unanswered &asked, const Reply &reply, LinkType type,
                const QList<Unanswered> &earlier, LineSample &sample)
{
    const Request &request = asked.request;
    bool hasJunk = false;
    bool isBrokenOff = false;
    bool wasPassedOver = false;
    for (const Modbus::Piece &piece : Modbus::split(reply.bytes, type)) {
        // The unit id is the gateway's doing, and no sign of a bad line.
        const bool isOurs =
            !piece.pdu.isEmpty() && (piece.address == request.address || type == LinkType::Tcp);
        // Not FF, which is what an unbiased line makes up.
        isBrokenOff = isBrokenOff
                      || (piece.pdu.isEmpty() && request.address != 0xFF
                          && piece.bytes.startsWith(char(request.address)));
        const Reply::Status status = Modbus::replyFrom(request, piece.pdu).status;
        const auto late = std::ranges::find_if(earlier, [&](const Unanswered &old) {
            return Modbus::replyFrom(old.request, piece.pdu).status == Reply::Status::Ok;
        });
        if (isOurs && piece.pdu == Modbus::pduOf(request))
            ++sample.echoes;
        else if (isOurs && late != earlier.cend())
            sample.slowest = std::max(sample.slowest, asked.sentAt + reply.delay - late->sentAt);
        else if (isOurs && status != Reply::Status::Mismatch)
            wasPassedOver = !reply.isAnswer() && reply.exceptionCode == 0;
        else if (!isOurs)
            hasJunk = true;
        if (!isOurs && !reply.isAnswer() && status == Reply::Status::Ok)
            sample.otherAddress = piece.address;
    }

    ++sample.requests;
    if (reply.isAnswer()) {
        ++sample.answers;
        sample.strays += hasJunk ? 1 : 0;
        sample.slowest = std::max(sample.slowest, reply.delay);
    } else if (wasPassedOver && type == LinkType::Tcp) {
        ++sample.misnumbered;
    } else if (isBrokenOff
               || (reply.status != Reply::Status::Timeout && (hasJunk || type == LinkType::Can))) {
        ++sample.garbled;
    } else {
        ++sample.silences;
        sample.gatewayTimeouts += reply.exceptionCode != 0 ? 1 : 0;
    }
}

// A gateway that hangs up now and then is not at fault.
Reply exchangeUnpaced(Prober &prober, Request request)
{
    request.isUnpaced = true;
    const Reply reply = prober.exchange(request);
    return reply.status == Reply::Status::LinkLost ? prober.exchange(request) : reply;
}

} // namespace

Request sampleRead(const Profile &profile, int address, int number)
{
    Block block =
        profile.points.isEmpty() ? Block{Area::Register, 0, 8} : planReads(profile).first().block;
    const int step = holdsBits(block.area) ? 8 : 1;
    // Short of the end, which older firmware lacks.
    if (const int lengths = block.count / step - 1; block.area != Area::CanFrame && lengths > 0)
        block.count = step * (lengths - number % lengths);
    return readRequest(profile, address, block);
}

LineSample sampleLine(Prober &prober, int address, const Profile &profile)
{
    const LinkSettings &link = prober.link();
    LineSample sample;
    if (link.type == LinkType::Rtu || link.type == LinkType::RtuTcp)
        listenToLine(prober, sample);

    QList<Unanswered> unanswered;
    bool followsAnswer = false;
    bool fitsDeafness = true;
    while (sample.foreignRequests == 0 && sample.requests < sampleReads
           && sample.requests - sample.answers < mostSilences + std::min(sample.answers, 1)) {
        prober.report(0.3 + 0.3 * sample.requests / sampleReads, Tr::tr("Reading"));
        // Patient, so that a slow controller is told from a silent one.
        Unanswered asked{sampleRead(profile, address, sample.requests), Clock::system().now()};
        const Millis first = link.type == LinkType::Can ? 1500ms : 3200ms;
        asked.request.allowance =
            std::max({sample.requests == 0 ? first : 2000ms, 2 * std::min(sample.slowest, first),
                      link.allowance() + 1s});
        const Reply reply = exchangeUnpaced(prober, asked.request);
        countReply(asked, reply, link.type, unanswered, sample);
        if (!reply.isAnswer())
            unanswered << asked;
        fitsDeafness = fitsDeafness && (reply.isAnswer() || followsAnswer);
        followsAnswer = reply.isAnswer();
    }
    sample.losesOnlyHurried = fitsDeafness && sample.silences > 1 && link.type != LinkType::Can;
    return sample;
}

std::optional<Millis> measureGap(Prober &prober, int address, const Profile &profile)
{
    constexpr int answersNeeded = 4;
    int number = 0;
    for (const Millis pause : {60ms, 120ms, 250ms, 500ms}) {
        int answers = 0;
        do
            listenFor(prober, pause);
        while (exchangeUnpaced(prober, sampleRead(profile, address, number++)).isAnswer()
               && ++answers < answersNeeded);
        if (answers == answersNeeded)
            return pause + prober.link().gap.value_or(0ms) * 2;
    }
    return std::nullopt;
}
