#pragma once

#include "genset/headline.h"

#include <QWidget>

class SiteDocument;

/// The name, model and mode; the headline with the controller's own state beside it; and what else
/// there is to say of the plant.
class GensetHeader : public QWidget
{
    Q_OBJECT

public:
    GensetHeader(SiteDocument &document, const Genset &genset);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    struct Texts
    {
        QString name;
        QString model;
        QString headline;
        Severity severity = Severity::Blind;
        QString state;
        QString remarks;
        bool areRemarksGrave = false;
        QString age;

        bool operator==(const Texts &) const = default;
    };

    void refresh();

    const SiteDocument &m_document;
    const Genset &m_genset;
    Texts m_texts;
};
