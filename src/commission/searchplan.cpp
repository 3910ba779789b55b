#include "commission/searchplan.h"

#include <algorithm>
#include <numeric>

namespace {

// Controllers come with address 1, sites number them upwards, and a line carries at most 32.
constexpr int lastLikelyAddress = 8;
constexpr int lastUsualAddress = 32;
constexpr int lastSearchedAddress = 255;

QList<int> addressRun(int first, int last)
{
    QList<int> addresses(last - first + 1);
    std::iota(addresses.begin(), addresses.end(), first);
    return addresses;
}

// Every baud rate in the controllers' documents, and the two stop bits that some come with.
const QList<SerialFormat> &likelyFormats()
{
    static const QList<SerialFormat> formats{
        {9600}, {19200}, {4800}, {2400}, {9600, Parity::None, 2}};
    return formats;
}

QList<SerialFormat> unlikelyFormats()
{
    QList<SerialFormat> formats;
    for (const int baud : {9600, 19200, 4800, 2400}) {
        formats << SerialFormat{baud, Parity::Even} << SerialFormat{baud, Parity::Odd}
                << SerialFormat{baud, Parity::None, 2};
    }
    formats << SerialFormat{38400} << SerialFormat{57600} << SerialFormat{115200};
    formats.removeIf([](const SerialFormat &format) { return likelyFormats().contains(format); });
    return formats;
}

} // namespace

SearchPlan::SearchPlan(const LinkSettings &link, bool triesBothProtocols,
                       const QList<int> &addresses)
{
    if (link.type == LinkType::Can) {
        m_steps = {{link.type}};
        return;
    }
    const SerialFormat own = SerialFormat::of(link);
    QList<SearchStep> likely{{link.type, own}};
    QList<SearchStep> unlikely;
    if (link.type == LinkType::Rtu) {
        for (const SerialFormat &format : likelyFormats() + unlikelyFormats()) {
            if (format != own)
                (likelyFormats().contains(format) ? likely : unlikely)
                    << SearchStep{link.type, format};
        }
    } else if (triesBothProtocols) {
        likely << SearchStep{link.type == LinkType::Tcp ? LinkType::RtuTcp : LinkType::Tcp, own};
    }
    const auto add = [this](const QList<SearchStep> &ways, const QList<int> &run) {
        for (const SearchStep &way : ways) {
            for (const int address : run)
                m_steps << SearchStep{way.type, way.format, address};
        }
    };
    if (!addresses.isEmpty()) {
        add(likely + unlikely, addresses);
        return;
    }
    add(likely, {1});
    add(likely, addressRun(2, lastLikelyAddress));
    // One frame that is lost must not hide a controller where most of them are.
    if (link.type == LinkType::Rtu)
        add(likely.first(2), addressRun(1, lastLikelyAddress));
    add(likely, addressRun(lastLikelyAddress + 1, lastUsualAddress));
    add(unlikely, addressRun(1, lastLikelyAddress));
    add(likely, addressRun(lastUsualAddress + 1, lastSearchedAddress));
    add(unlikely, addressRun(lastLikelyAddress + 1, lastUsualAddress));
}

QList<SearchStep> SearchPlan::nextLeg() const
{
    const auto isOther = [this](const SearchStep &step) { return step.type != m_steps[0].type; };
    return {m_steps.begin(), std::ranges::find_if(m_steps, isOther)};
}

double SearchPlan::share() const
{
    return m_steps.isEmpty() ? 1 : double(m_asked) / double(m_asked + m_steps.size());
}

bool SearchPlan::isPastTheLikeliest() const
{
    return m_steps.isEmpty() || (m_asked > 0 && m_steps.first().address > lastLikelyAddress)
           || m_asked > lastLikelyAddress * likelyFormats().size();
}

void SearchPlan::note(const SearchStep &step, const Heard &heard)
{
    m_asked += m_steps.removeOne(step) ? 1 : 0;
    if (heard.found)
        settleOn(step);
    else if (heard.isGatewayAlone)
        m_steps.removeIf([&](const SearchStep &other) { return other.type != step.type; });
}

// The other likely formats stay, for a new controller that still has its factory settings.
void SearchPlan::settleOn(const SearchStep &step)
{
    m_steps.removeIf([&](const SearchStep &other) {
        const bool isWorthAsking =
            other.format == step.format
            || (other.address <= lastUsualAddress && likelyFormats().contains(other.format));
        return other.type != step.type || other.address == step.address || !isWorthAsking;
    });
    for (qsizetype index = m_steps.size() - 1; index > 0; --index) {
        if (m_steps.indexOf(m_steps.at(index)) < index)
            m_steps.removeAt(index);
    }
    std::ranges::stable_partition(m_steps, [&](const SearchStep &other) {
        return other.format == step.format && other.address <= lastUsualAddress;
    });
}

bool SearchPlan::postponeLeg()
{
    const QList<SearchStep> leg = nextLeg();
    if (leg.size() == m_steps.size())
        return false;
    m_steps.remove(0, leg.size());
    const qsizetype after = nextLeg().size();
    m_steps = m_steps.first(after) + leg + m_steps.sliced(after);
    return true;
}
