// Offers the same bytes to everything that parses outside input: the SLCAN parser, the profile
// loader and the site loader. Each must refuse them cleanly or give something that holds up.

#include "decode.h"
#include "jsonfile.h"
#include "pollplan.h"
#include "profileloader.h"
#include "sitefile.h"
#include "slcanparser.h"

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

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const QByteArray bytes(reinterpret_cast<const char *>(data), qsizetype(size));
    for (const auto parse : {trySlcan, tryProfile, trySite}) {
        try {
            parse(bytes);
        } catch (const InputError &error) {
            require(!error.message().isEmpty());
        }
    }
    return 0;
}
