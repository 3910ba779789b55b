#pragma once

#include "history/eventwords.h"
#include "history/historysource.h"
#include "outlets/postgres/centraldatabase.h"

/// The central database's trends and events for a site's gensets, its own and those that it
/// follows.
class CentralHistory final : public HistorySource
{
public:
    explicit CentralHistory(const EventWords &words);

    QList<Trend> trends(const QList<Channel> &channels, TimeRange range, int sliceCount) override;
    qint64 newestEventId() override;
    QList<LoggedEvent> events(const EventFilter &filter, int most,
                              std::optional<qint64> olderThan) override;

private:
    void addSeries(Trend &trend, int series, Utc recordedUntil);
    /// The station's name, and the genset's id there.
    QStringList originOf(const GensetSettings &genset) const;

    const SiteSettings &m_site;
    CentralDatabase m_central;
};
