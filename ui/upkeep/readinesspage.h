#pragma once

#include "ui/sitedocument.h"

#include <QWidget>

class ListTable;
class QLabel;

/// The morning round: whether each set would start, and below it the service journal.
class ReadinessPage : public QWidget
{
    Q_OBJECT

public:
    explicit ReadinessPage(SiteDocument &document);

signals:
    void pageWanted(const QString &key);

private:
    QLayout *createJournalTools();
    void refresh();
    void showJournal();
    QString selectedGenset() const;

    SiteDocument &m_document;
    QLabel *m_count;
    QLabel *m_detail;
    ListTable *m_table;
    class ReadinessModel *m_model;
    ListTable *m_journalTable;
    class JournalModel *m_journal;
    class QComboBox *m_journalGenset;
};
