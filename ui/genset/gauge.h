#pragma once

#include "widgets/liveview.h"

/// A round gauge with ticks, a normal band and a large number. Only a live value has a needle.
class Gauge : public LiveView
{
    Q_OBJECT

public:
    Gauge(Genset &genset, const QString &pointId);

protected:
    void paintEvent(QPaintEvent *event) override;
};

/// The same as a horizontal bar.
class Bar : public LiveView
{
    Q_OBJECT

public:
    Bar(Genset &genset, const QString &pointId);

protected:
    void paintEvent(QPaintEvent *event) override;
};
