#include "genset/mapfit.h"

#include "genset/refusal.h"
#include "profile/catalogue.h"
#include "support/tr.h"

#include <algorithm>
#include <limits>

namespace {

using DecodedOf = std::function<Decoded(int)>;

// How long the map can be, given which points were read and which were refused.
Profile::Extent lengthOfMap(const Profile &profile, Area area, const DecodedOf &decodedOf)
{
    Profile::Extent length{0, std::numeric_limits<int>::max()};
    for (const bool isRefused : {false, true}) {
        for (int index = 0; index < profile.points.size(); ++index) {
            const Quality quality = decodedOf(index).quality;
            if (profile.points[index].source.area != area || quality == Quality::Waiting
                || (quality == Quality::Unsupported) != isRefused)
                continue;
            const int end = profile.points[index].block().end();
            if (!isRefused)
                length.fewest = std::max(length.fewest, end);
            else if (end > length.fewest)
                length.most = std::min(length.most, end - 1);
        }
    }
    return length;
}

bool overlaps(const Profile::Extent &length, const std::optional<Profile::Extent> &extent)
{
    return extent && length.fewest <= extent->most && extent->fewest <= length.most;
}

bool isStateNonsense(const Profile &profile, const DecodedOf &decodedOf)
{
    const int index = profile.indexOf("engine.state");
    if (index < 0 || decodedOf(index).quality == Quality::Waiting)
        return false;
    return decodedOf(index).quality != Quality::Good
           || !profile.points[index].statuses.contains(int(decodedOf(index).number));
}

// One landmark may be out, on a flat battery or under newer firmware. All of them are not.
bool lacksEveryLandmark(const Profile &profile, const DecodedOf &decodedOf)
{
    return std::ranges::all_of(profile.landmarks, [&](const Profile::Landmark &landmark) {
        const Decoded value = decodedOf(landmark.point);
        return value.quality == Quality::Unsupported
               || (value.quality == Quality::Good && !landmark.admits(value.number));
    });
}

} // namespace

// Firmware gains registers by the dozen but coils by ones, so the coils decide. Since the verdict
// bars commands, the registers have to agree with it.
bool isAnotherModelsMap(const Profile &profile, const DecodedOf &decodedOf)
{
    if (profile.landmarks.size() > 1 && lacksEveryLandmark(profile, decodedOf))
        return true;
    const Profile::Modbus &own = profile.modbus;
    if (!own.coils || !own.registers)
        return false;
    const Profile::Extent coils = lengthOfMap(profile, Area::Coil, decodedOf);
    if (coils.most >= own.coils->fewest)
        return false;
    const Profile::Extent registers = lengthOfMap(profile, Area::Register, decodedOf);
    if (registers.most >= own.registers->fewest && !isStateNonsense(profile, decodedOf))
        return false;
    static const QStringList models = Catalogue::models();
    return std::ranges::any_of(models, [&](const QString &model) {
        const ProfilePtr other = Catalogue::profile(model);
        return other->family != profile.family && overlaps(coils, other->modbus.coils)
               && overlaps(registers, other->modbus.registers);
    });
}

QList<int> pointsThatShowTheMap(const Profile &profile)
{
    QList<int> points;
    for (const Profile::Landmark &landmark : profile.landmarks)
        points << landmark.point;
    for (const auto &[area, extent] : {std::pair(Area::Coil, profile.modbus.coils),
                                       {Area::Register, profile.modbus.registers}}) {
        QMap<int, int> byEnd;
        for (int index = 0; extent && index < profile.points.size(); ++index) {
            if (const Block block = profile.points[index].block();
                block.area == area && block.end() <= extent->fewest)
                byEnd[block.end()] = index;
        }
        if (!byEnd.isEmpty())
            points << byEnd.last();
    }
    return points;
}

QString wrongModelText(const Profile &profile)
{
    return Refusal{Refusal::Code::WrongModel, {profile.name}}.text();
}
