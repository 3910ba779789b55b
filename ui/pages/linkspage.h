#pragma once

#include "sitedocument.h"

#include <QWidget>

/// The site's links and gensets, with their counters and the buttons that change them.
class LinksPage : public QWidget
{
    Q_OBJECT

public:
    explicit LinksPage(SiteDocument &document);

signals:
    /// An empty id asks for a new one.
    void linkEditWanted(const QString &id);
    void gensetEditWanted(const QString &id);
    void linkRemovalWanted(const QString &id);
    void gensetRemovalWanted(const QString &id);

private:
    using Signal = void (LinksPage::*)(const QString &);

    class QTableWidget *addSection(const QString &name, const QString &title,
                                   const QStringList &headings, const QStringList &ids, Signal edit,
                                   Signal remove);

    SiteDocument &m_document;
};
