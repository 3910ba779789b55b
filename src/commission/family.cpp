#include "commission/family.h"

#include "genset/situation.h"
#include "poll/pollplan.h"
#include "profile/decode.h"
#include "support/tr.h"

#include <algorithm>
#include <set>

namespace {

// Where some model's map goes on after a run of addresses that its firmware may refuse.
std::set<int> endsOfHoles(const QList<ProfileFilePtr> &models, Area area)
{
    constexpr int narrowestHole = 8;
    std::set<int> ends;
    for (const ProfileFilePtr &file : models) {
        const ProfilePtr profile = Catalogue::profile(file);
        const auto extent = area == Area::Coil ? profile->modbus.coils : profile->modbus.registers;
        std::set<int> starts;
        for (const Point &point : profile->points) {
            if (extent && point.source.area == area && point.source.address < extent->most)
                starts.insert(point.source.address);
        }
        int previous = 0;
        for (const int start : starts) {
            if (start - std::exchange(previous, start) > narrowestHole)
                ends.insert(start);
        }
    }
    return ends;
}

// An answer speaks for every address below it. A refusal speaks for every address above it, once
// the end of the next hole has been refused too.
class MapGauge
{
public:
    MapGauge(Prober &prober, int address, Area area, const QList<ProfileFilePtr> &models)
        : m_prober(prober)
        , m_address(address)
        , m_area(area)
        , m_endsOfHoles(endsOfHoles(models, area))
    {
    }

    bool rulesOut(const Profile::Extent &extent) const
    {
        return m_atLeast > extent.most || m_atMost < extent.fewest;
    }
    bool fits(const Profile::Extent &extent)
    {
        return !rulesOut(extent) && holds(extent.fewest) && !holds(extent.most + 1);
    }
    bool isSure() const { return m_isSure; }

private:
    bool holds(int count)
    {
        if (count <= m_atLeast || count > m_atMost)
            return count <= m_atLeast;
        // Each of its own length, so that a late reply cannot pass for the next.
        const int length = std::min(count, 1 + m_asked++ * (m_area == Area::Coil ? 8 : 1));
        const auto next = m_endsOfHoles.lower_bound(count);
        if (reads({m_area, count - length, length}))
            m_atLeast = count;
        else if (next != m_endsOfHoles.end() && *next < m_atMost && reads({m_area, *next, 1}))
            m_atLeast = *next + 1;
        else
            m_atMost = count - 1;
        return count <= m_atLeast;
    }

    bool reads(const Block &block)
    {
        const Reply reply = m_prober.insist(requestFor(block), 2);
        // Some controllers keep silent beyond their map, but then they still answer within it.
        if (!reply.isAnswer())
            m_isSure =
                m_isSure && m_prober.insist(requestFor({Area::Register, 0, 1}), 1).isAnswer();
        else if (reply.status != Reply::Status::Ok && !reply.isRefusal())
            m_isSure = false;
        return reply.status == Reply::Status::Ok;
    }

    Request requestFor(const Block &block) const { return readRequest({}, m_address, block); }

    Prober &m_prober;
    int m_address;
    Area m_area;
    std::set<int> m_endsOfHoles;
    int m_atLeast = 0;
    int m_atMost = 0x10000;
    int m_asked = 0;
    bool m_isSure = true;
};

bool showsLandmarks(Prober &prober, int address, const Profile &profile)
{
    return std::ranges::all_of(profile.landmarks, [&](const Profile::Landmark &landmark) {
        const Point &point = profile.points[landmark.point];
        const Block block = point.block();
        const Reply reply = prober.insist(readRequest(profile, address, block), 2);
        const Decoded value = decode(point, block, reply.words);
        return value.quality == Quality::Good && landmark.admits(value.number);
    });
}

} // namespace

QString identifyFamily(Prober &prober, int address, const QList<ProfileFilePtr> &models)
{
    MapGauge coils(prober, address, Area::Coil, models);
    MapGauge registers(prober, address, Area::Register, models);
    const auto fitsExtents = [&](const Profile::Modbus &bus) {
        return !(bus.registers && registers.rulesOut(*bus.registers))
               && (!bus.coils || coils.fits(*bus.coils))
               && (!bus.registers || registers.fits(*bus.registers));
    };
    QSet<QString> fitting;
    QList<ProfilePtr> withLandmarks;
    for (const ProfileFilePtr &file : models) {
        const ProfilePtr profile = Catalogue::profile(file);
        if (!profile->landmarks.isEmpty())
            withLandmarks << profile;
        else if (profile->isRecognisable() && fitsExtents(profile->modbus))
            fitting << profile->family;
    }

    // Landmarks say more than extents. They are not looked for in a map that fits another family,
    // unless their own may look like that.
    QSet<QString> tried;
    QSet<QString> shown;
    for (const ProfilePtr &profile : std::as_const(withLandmarks)) {
        const Profile::Modbus &bus = profile->modbus;
        if (tried.contains(profile->family) || (!fitting.isEmpty() && !bus.coils && !bus.registers))
            continue;
        tried << profile->family;
        if (fitsExtents(bus) && showsLandmarks(prober, address, *profile))
            shown << profile->family;
    }
    if (!shown.isEmpty())
        return shown.size() == 1 ? *shown.cbegin() : QString();
    return fitting.size() == 1 && coils.isSure() && registers.isSure() ? *fitting.cbegin()
                                                                       : QString();
}

QString objectionToModel(const Profile &profile, const QString &family)
{
    // A user's profile that states no extent may well be for a relative of a known family.
    if (family.isEmpty() || family == profile.family || !profile.isRecognisable())
        return {};
    return Tr::tr("The controller's map is that of the %1 family, not of the %2. Check its label "
                  "and the address: with the wrong model, readings and commands are wrong.")
        .arg(family.toUpper(), profile.name);
}

QString objectionToModel(const Profile &profile, Prober &prober, int address,
                         const QList<ProfileFilePtr> &models)
{
    prober.report(0.8, Tr::tr("Comparing the map with the model's"));
    if (profile.can || !prober.insist(readRequest({}, address, {Area::Register, 0, 1})).isAnswer())
        return {};
    const QString family =
        profile.isRecognisable() ? identifyFamily(prober, address, models) : QString();
    if (!family.isEmpty())
        return objectionToModel(profile, family);
    const auto isRefused = [&](const PlannedRead &read) {
        return read.pollClass != PollClass::Slow
               && prober.insist(readRequest(profile, address, read.block)).status
                      == Reply::Status::Exception;
    };
    if (std::ranges::none_of(planReads(profile), isRefused))
        return {};
    return Tr::tr("Something answers here, but refuses what an %1 has. Check its label and the "
                  "address.")
        .arg(profile.name);
}

QString questionAboutModel(const Profile &profile, const QString &family, Prober &prober,
                           int address, const QList<ProfileFilePtr> &models)
{
    QString objection = family.isEmpty() ? objectionToModel(profile, prober, address, models)
                                         : objectionToModel(profile, family);
    const QString pointId = "mains.voltage.a";
    if (!objection.isEmpty() || profile.can || profile.has(pointId))
        return objection;
    for (const ProfilePtr &relative : modelsOfFamily(profile.family, models)) {
        const Point *point = relative->point(pointId);
        if (!point || relative->isSecondHand != profile.isSecondHand)
            continue;
        const Reply reply = prober.insist(readRequest(*relative, address, point->block()), 2);
        if (reply.status != Reply::Status::Ok)
            return {};
        const Decoded volts = decode(*point, point->block(), reply.words);
        if (volts.quality != Quality::Good || volts.number < deadVolts)
            return {};
        return Tr::tr("This controller measures a mains, as an %1 does and an %2 does not. Check "
                      "its label: with the wrong model, a blackout raises no alarm and a command "
                      "may work the wrong breaker.")
            .arg(relative->name, profile.name);
    }
    return {};
}

QList<ProfilePtr> modelsOfFamily(const QString &family, const QList<ProfileFilePtr> &models)
{
    QList<ProfilePtr> members;
    for (const ProfileFilePtr &file : models) {
        if (const ProfilePtr profile = Catalogue::profile(file); profile->family == family)
            members << profile;
    }
    return members;
}
