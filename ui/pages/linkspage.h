#pragma once

#include "ui/sitedocument.h"

#include <QWidget>

/// The site's links and gensets, with their counters and the buttons that change them.
class LinksPage : public QWidget
{
    Q_OBJECT

public:
    explicit LinksPage(SiteDocument &document);

private:
    using Action = void (*)(SiteDocument &, const QString &id, QWidget *window);

    class ItemTable *addSection(const QString &name, const QString &title, const QStringList &ids,
                                Action edit, Action remove);

    SiteDocument &m_document;
};
