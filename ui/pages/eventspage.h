#pragma once

#include "ui/sitedocument.h"

#include <QStackedWidget>

/// The event log with its filters, and in its place a shutdown's recording while one is open.
class EventsPage : public QStackedWidget
{
    Q_OBJECT

public:
    explicit EventsPage(SiteDocument &document);
    ~EventsPage() override;

private:
    QWidget *createLog();
    void showRecording(const std::optional<LoggedEvent> &event);

    SiteDocument &m_document;
    TrendState m_recordingState;
};
