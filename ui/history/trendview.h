#pragma once

#include "ui/sitedocument.h"

#include <QWidget>

/// A chart from the history with its list of values, its range and its ways out: PNG and CSV.
class TrendView : public QWidget
{
    Q_OBJECT

public:
    /// With an empty id it offers every genset. `state` has to outlive it. `heading` may be null.
    TrendView(SiteDocument &document, TrendState &state, const QString &gensetId,
              QWidget *heading = nullptr);

    /// The state of a genset's own tab, or of the Trends page, with its main values at first.
    static TrendState &stateOf(SiteDocument &document, const QString &gensetId);

private:
    void load();
    void keepUp();
    void moveTo(TimeRange range);
    void savePicture();
    void exportCsv();

    SiteDocument &m_document;
    TrendState &m_state;
    class TrendChart *m_chart;
    class RangePicker *m_range;
    class QPushButton *m_live;
    class HistoryQuery *m_query;
    std::optional<Millis> m_loadedAt;
};
