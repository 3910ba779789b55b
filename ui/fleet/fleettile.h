#pragma once

#include "ui/fleet/tilefacts.h"

#include <QAbstractButton>

class SiteDocument;

/// One genset at a glance. A click opens it. Its contents grow with it.
class FleetTile : public QAbstractButton
{
    Q_OBJECT

public:
    FleetTile(SiteDocument &document, const Genset &genset, QWidget *parent);

    void setTileSize(TileSize size);
    const TileFacts &facts() const { return m_facts; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void refresh();
    double zoom() const;

    const SiteDocument &m_document;
    const Genset &m_genset;
    TileSize m_size = TileSize::Full;
    TileFacts m_facts;
};
