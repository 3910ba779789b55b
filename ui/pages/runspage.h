#pragma once

#include "history/episode.h"
#include "ui/sitedocument.h"

#include <QWidget>

/// Engine runs and mains outages, and the reports that are made from them.
class RunsPage : public QWidget
{
    Q_OBJECT

public:
    explicit RunsPage(SiteDocument &document);

signals:
    void pageWanted(const QString &key);

private:
    void load();
    std::optional<Episode> selected() const;
    void showTrend();

    SiteDocument &m_document;
    class ListTable *m_table;
    class EpisodeModel *m_model;
    class QComboBox *m_genset;
    class QComboBox *m_kind;
    class RangePicker *m_range;
    class HistoryQuery *m_query;
    std::optional<Millis> m_loadedAt;
};
