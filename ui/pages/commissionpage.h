#pragma once

#include "ui/sitedocument.h"

#include <QWidget>

/// The commissioning tools, for one genset or one link that has none yet.
class CommissionPage : public QWidget
{
    Q_OBJECT

public:
    explicit CommissionPage(SiteDocument &document);

private:
    void showTools(const QString &key);

    SiteDocument &m_document;
    QWidget *m_tools = nullptr;
};
