#pragma once

#include "ui/sitedocument.h"

#include <QWidget>

/// The site-wide alarm list with its filters, and what to do about the selected alarm.
class AlarmsPage : public QWidget
{
    Q_OBJECT

public:
    explicit AlarmsPage(SiteDocument &document);

signals:
    void pageWanted(const QString &key);

private:
    class QLayout *createFilters();
    QWidget *createDetails();
    void showDetails();
    QString historyOf(const Alarm &alarm) const;

    Desk &m_desk;
    class AlarmTable *m_table;
    class QLabel *m_title;
    class QLabel *m_advice;
    class QLabel *m_history;
    class QPushButton *m_acknowledge;
    class QPushButton *m_acknowledgeAll;
    class QPushButton *m_shelve;
    class QPushButton *m_recording;
    class QPushButton *m_open;
};
