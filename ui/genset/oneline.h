#pragma once

#include "commander.h"
#include "widgets/liveview.h"

class Canvas;

/// The one-line diagram: generator, breakers, load and, if fitted, mains.
class OneLine : public LiveView
{
    Q_OBJECT

public:
    OneLine(Genset &genset, const Commander &commander);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    /// Draws a source and its breaker towards the load. Returns whether it feeds the load.
    bool drawFeeder(Canvas &canvas, const QString &source, const QString &name, double from,
                    double to) const;

    const Commander &m_commander;
};
