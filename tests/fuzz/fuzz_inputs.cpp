// Offers the same bytes to everything that parses outside input: the SLCAN parser, the finder of
// Modbus replies, the profile and site loaders, captures with the traffic decoder, the history's
// blobs, a followed station's messages, and both ends of a desk's socket. Each must refuse them
// cleanly or give something that holds up.

#include "commission/capture.h"
#include "commission/trafficdecoder.h"
#include "desk/socket/deskservice.h"
#include "desk/socket/remotedesk.h"
#include "desk/socket/sitemessage.h"
#include "follow/followedgenset.h"
#include "genset/snapshot.h"
#include "history/aggregate.h"
#include "link/frames/replyfinder.h"
#include "link/slcanparser.h"
#include "poll/pollplan.h"
#include "profile/decode.h"
#include "profile/profileloader.h"
#include "site/sitefile.h"
#include "support/jsonfile.h"

#include <QCoreApplication>

#include <cstdlib>

namespace {

void require(bool condition)
{
    if (!condition)
        std::abort();
}

void trySlcan(const QByteArray &bytes)
{
    for (const QCanBusFrame &frame : SlcanParser().feed(bytes)) {
        const QList<QCanBusFrame> again = SlcanParser().feed(SlcanParser::encode(frame));
        require(frame.isValid() && again.size() == 1 && again.first().frameId() == frame.frameId()
                && again.first().payload() == frame.payload());
    }
}

void tryProfile(const QByteArray &bytes)
{
    const Profile profile = loadProfile({parseJsonObject(bytes, "fuzz"), "fuzz"}, {{}, {}});
    qsizetype planned = 0;
    for (const PlannedRead &read : planReads(profile)) {
        const QList<quint16> words(read.block.wordCount(), 1);
        for (const int point : read.points)
            require(decode(profile.points[point], read.block, words).quality == Quality::Good);
        planned += read.points.size();
    }
    require(planned == profile.points.size());
}

void trySite(const QByteArray &bytes)
{
    const SiteSettings site = SiteFile::fromJson({parseJsonObject(bytes, "fuzz"), "fuzz"}, ".");
    try {
        require(SiteFile::fromJson({SiteFile::toJson(site), "saved"}, ".").gensets == site.gensets);
    } catch (const InputError &) {
        require(false);
    }
}

void tryTraffic(const QByteArray &bytes)
{
    for (const LinkType type : {LinkType::Rtu, LinkType::Tcp}) {
        TrafficDecoder decoder(type, {{.model = "hgm6120"}});
        QByteArray all;
        for (const TrafficRow &row : decoder.feed({0, false, bytes})) {
            require(!decoder.meaningOf(row).isEmpty());
            all += row.frame.bytes;
        }
        require(all == bytes);
    }
    const Capture capture = Capture::fromText(bytes, "fuzz", {});
    TrafficDecoder decoder(capture.site.links.first().type, capture.site.gensets);
    for (const WireFrame &frame : capture.frames) {
        for (const TrafficRow &row : decoder.feed(frame))
            require(!decoder.meaningOf(row).isEmpty());
    }
}

// Whatever is taken for a reply was among the bytes.
void tryReply(const QByteArray &bytes)
{
    for (const LinkType type : {LinkType::Rtu, LinkType::Tcp}) {
        ReplyFinder finder(type);
        const Request request{.kind = Request::Kind::ReadRegisters, .start = 24, .count = 2};
        finder.begin(request, 0ms);
        std::optional<Reply> reply;
        for (qsizetype at = 0; at < bytes.size() && !reply; at += 5)
            reply = finder.add(bytes.mid(at, 5), false, Millis(at));
        if (!reply)
            reply = finder.giveUp(1min);
        if (reply->status != Reply::Status::Ok)
            continue;
        QByteArray pdu = QByteArray::fromHex("0304");
        for (const quint16 word : std::as_const(reply->words))
            pdu.append(char(word >> 8)).append(char(word));
        require(reply->words.size() == 2 && bytes.contains(pdu));
    }
}

void trySegment(const QByteArray &bytes)
{
    Slices::ofDay(0).add(Segment::unpack(0, utcHour, bytes), 1);
    Slices::unpack(0, bytes);
}

void tryFeed(const QByteArray &bytes)
{
    for (const char *topic : {"p/site", "p/status", "p/heartbeat", "p/g1/snapshot"}) {
        const FeedMessage::Any message = FeedMessage::read({topic, bytes}, "p", "north");
        if (const auto *snapshot = std::get_if<FeedMessage::Snapshot>(&message)) {
            FollowedGenset followed({.model = "hgm6120", .remoteId = "g1"}, Clock::system());
            followed.take(*snapshot, false);
            require(!followed.genset().areAlarmsVerified()
                    && !snapshotOf(followed.genset()).isEmpty());
        }
    }
}

SiteSettings oneGenset()
{
    return {.links = {{.id = "line", .port = "none"}}, .gensets = {{"g1", {}, "hgm6120", "line"}}};
}

// It has no link and no file. Whatever a desk says, only one that may write gets a tag placed.
void tryStation(const QByteArray &bytes)
{
    for (const auto rights : {System::FileRights::Read, System::FileRights::Write}) {
        const auto host = std::make_shared<Host>(oneGenset(), StationOptions{Polling::Replay},
                                                 Host::Duty::Glance);
        DeskService service(host, [rights] { return rights; });
        QObject::connect(&service, &DeskService::said, [](const QByteArray &line) {
            require(line.indexOf('\n') == line.size() - 1);
        });
        service.receive(
            Protocol::lineOf({{"type", "hello"},
                              {"protocol", Protocol::version},
                              {"version", GENSETDESK_VERSION},
                              {"deadline", Protocol::timeJson(Clock::system().now() + 1min)}}));
        require(service.isGreeted());
        service.receive(bytes);
        QCoreApplication::processEvents();
        require(rights == System::FileRights::Write
                || (host->station().tags() == Tags() && !host->station().hasCommandInProgress()));
    }
}

void tryDesk(const QByteArray &bytes)
{
    RemoteDesk desk({}, false, true);
    desk.apply(SiteMessage::of(oneGenset(), {}));
    Protocol::LineBuffer buffer;
    buffer.add(bytes);
    while (const std::optional<QJsonObject> message = buffer.take(Protocol::longestRequest))
        desk.apply(*message);
    for (const Genset *genset : desk.gensets())
        require(!snapshotOf(*genset).isEmpty());
}

} // namespace

// The desks need an event loop.
extern "C" int LLVMFuzzerInitialize(int *argc, char ***argv)
{
    [[maybe_unused]] static const auto *const application = new QCoreApplication(*argc, *argv);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const QByteArray bytes(reinterpret_cast<const char *>(data), qsizetype(size));
    for (const auto parse : {trySlcan, tryProfile, trySite, tryTraffic, tryReply, trySegment,
                             tryFeed, tryStation, tryDesk}) {
        try {
            parse(bytes);
        } catch (const InputError &error) {
            require(!error.message().isEmpty());
        }
    }
    return 0;
}
