#include "commission/trafficlog.h"

#include <algorithm>

TrafficLog::TrafficLog(OpenLink &link, const SiteSettings &site)
    : m_link(&link)
    , m_site(Capture::siteFor(site, link.settings().id))
    , m_decoder(link.settings().type, m_site.gensets)
{
    connect(&link, &OpenLink::traffic, this, [this](const WireFrame &frame) {
        retranslate();
        for (const TrafficRow &row : m_decoder.feed(frame)) {
            if (m_rows.size() == mostRows)
                m_rows.removeFirst();
            m_rows << row;
            ++m_total;
            emit added(row);
        }
    });
    link.addMonitors(1);
}

TrafficLog::~TrafficLog()
{
    if (m_link)
        m_link->addMonitors(-1);
}

Capture TrafficLog::capture() const
{
    Capture capture{m_site};
    for (const TrafficRow &row : m_rows) {
        if (row.isFrame())
            capture.frames << row.frame;
    }
    return capture;
}

void TrafficLog::retranslate()
{
    if (std::exchange(m_language, currentLanguage()) == currentLanguage())
        return;
    m_decoder = TrafficDecoder(m_site.links.first().type, m_site.gensets);
    for (const TrafficRow &row : std::exchange(m_rows, {})) {
        if (row.isFrame())
            m_rows << m_decoder.feed(row.frame);
    }
    m_rows = m_rows.last(std::min(m_rows.size(), mostRows));
}

bool matchesFilter(const TrafficRow &row, const QString &words, bool onlyFaults)
{
    if (words.isEmpty() || (onlyFaults && !row.isFault))
        return !onlyFaults || row.isFault;
    const QString text = row.summary + ' ' + row.direction() + ' ' + row.hex();
    return std::ranges::all_of(words.split(' ', Qt::SkipEmptyParts), [&](const QString &word) {
        return text.contains(word.startsWith('#') ? word + ' ' : word, Qt::CaseInsensitive);
    });
}
