#include "family.h"

#include <algorithm>

namespace {

// A map is taken to have no holes, so one answer speaks for every address on one side of it.
class MapGauge
{
public:
    MapGauge(Prober &prober, int address, Area area)
        : m_prober(prober)
        , m_address(address)
        , m_area(area)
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
        Reply reply = m_prober.insist(requestFor({m_area, count - length, length}), 2);
        // Some controllers keep silent beyond their map, but then they still answer within it.
        if (!reply.isAnswer())
            m_isSure =
                m_isSure && m_prober.insist(requestFor({Area::Register, 0, 1}), 1).isAnswer();
        else if (reply.status != Reply::Status::Ok && !reply.isRefusal())
            m_isSure = false;
        const bool isRead = reply.status == Reply::Status::Ok;
        (isRead ? m_atLeast : m_atMost) = isRead ? count : count - 1;
        return isRead;
    }

    Request requestFor(const Block &block) const { return readRequest({}, m_address, block); }

    Prober &m_prober;
    int m_address;
    Area m_area;
    int m_atLeast = 0;
    int m_atMost = 0x10000;
    int m_asked = 0;
    bool m_isSure = true;
};

} // namespace

QString identifyFamily(Prober &prober, int address, const QList<ProfileFilePtr> &models)
{
    MapGauge coils(prober, address, Area::Coil);
    MapGauge registers(prober, address, Area::Register);
    QSet<QString> fitting;
    for (const ProfileFilePtr &file : models) {
        const ProfilePtr profile = Catalogue::profile(file);
        const Profile::Modbus &bus = profile->modbus;
        if (bus.coils && bus.registers && !registers.rulesOut(*bus.registers)
            && coils.fits(*bus.coils) && registers.fits(*bus.registers))
            fitting << profile->family;
    }
    return fitting.size() == 1 && coils.isSure() && registers.isSure() ? *fitting.cbegin()
                                                                       : QString();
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
