#pragma once

#include "ui/genset/commandbuttons.h"
#include "ui/widgets/liveview.h"

class Canvas;

/// The one-line diagram: generator, load and, if connected, mains, with each breaker's buttons
/// under it.
class OneLine : public LiveView
{
    Q_OBJECT

public:
    OneLine(const Genset &genset, CommandButtons &buttons);

    static bool suits(const Genset &genset) { return genset.profile().has("gen.voltage.a"); }
    /// Whether this command's button is on the diagram.
    static bool holds(const Genset &genset, Command command);

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    QString look() const override;

private:
    /// A source, and its way to the load. Places are in the design's pixels.
    struct Feeder
    {
        bool isMains = false;
        std::optional<bool> isLive;
        std::optional<bool> isClosed;
        double source = 0;
        double breaker = 0;
        double load = 0;
    };

    void placeButtons();
    double loadPlace() const;
    Feeder feeder(bool isMains) const;
    QString nameOf(const Feeder &feeder) const;
    QString positionText(const Feeder &feeder) const;
    QString loadText() const;
    void drawSource(Canvas &canvas, const Feeder &feeder) const;
    void drawBreaker(Canvas &canvas, const Feeder &feeder) const;
    void drawLoad(Canvas &canvas) const;

    const CommandButtons &m_commands;
    /// The generator's, and the mains'.
    std::array<QWidget *, 2> m_buttons{};
};
