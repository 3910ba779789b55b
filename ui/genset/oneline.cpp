#include "oneline.h"

#include "style/canvas.h"
#include "tr.h"

OneLine::OneLine(Genset &genset, const Commander &commander)
    : LiveView(genset,
               {"breaker.gen", "breaker.mains", "gen.voltage.a", "mains.voltage.a", "mains.normal"})
    , m_commander(commander)
{
    setAccessibleName(Tr::tr("One-line diagram"));
    connect(&commander, &Commander::finished, this, qOverload<>(&QWidget::update));
    setFixedHeight(scaled(86));
}

bool OneLine::drawFeeder(Canvas &canvas, const QString &source, const QString &name, double from,
                         double to) const
{
    constexpr double y = 34;
    const Theme &theme = canvas.theme;
    const Value volts = m_genset.value(source + ".voltage.a");
    const Value breaker = m_genset.value("breaker." + source);
    const bool isLive = volts.isGood() && volts.number > 30;
    const auto wire = [&](bool known, bool live) {
        return QPen(live ? theme.accent : theme.muted, live ? 4 : 1.5,
                    known ? Qt::SolidLine : Qt::DashLine, Qt::FlatCap);
    };
    const double middle = (from + to) / 2;
    const double reach = to > from ? 22 : -22;

    canvas.setPen(wire(volts.isGood(), isLive));
    canvas.drawLine(QLineF(from, y, middle - reach, y));
    canvas.setBrush(isLive ? theme.band : theme.card);
    canvas.drawEllipse(QPointF(from, y), 24, 24);
    if (breaker.isGood())
        canvas.drawLine(QLineF(middle - reach, y, middle + (breaker.isOn() ? 1 : 0.7) * reach,
                               breaker.isOn() ? y : y - 24));
    canvas.setPen(wire(breaker.isGood() && volts.isGood(), isLive && breaker.isOn()));
    canvas.drawLine(QLineF(middle + reach, y, to, y));
    canvas.setPen(QPen(theme.text, 1.5));
    canvas.setBrush(theme.card);
    for (const double x : {middle - reach, middle + reach})
        canvas.drawEllipse(QPointF(x, y), 4, 4);

    QString position = breaker.isOn() ? Tr::tr("Breaker closed") : Tr::tr("Breaker open");
    if (!breaker.isGood()) {
        position = Tr::tr("Position unknown");
        canvas.write({middle - 15, y - 15, 30, 30}, "?", 22, theme.muted, Qt::AlignHCenter, true);
    }
    canvas.write({middle - 80, 61, 160, 22}, position, 14,
                 breaker.isGood() ? theme.text : theme.muted, Qt::AlignHCenter, breaker.isGood());
    if (const auto last = m_commander.lastBreakerCommand(); last && source == "gen")
        canvas.caption({middle - 150, 2, 300, 20}, Tr::tr("Last command: %1").arg(textOf(*last)),
                       Qt::AlignHCenter);

    canvas.write({from - 20, y - 20, 40, 40}, source == "gen" ? "G" : "~", 22, theme.text,
                 Qt::AlignHCenter, true);
    canvas.caption({from - 70, 61, 140, 22}, name, Qt::AlignHCenter);
    return isLive && breaker.isOn();
}

void OneLine::paintEvent(QPaintEvent *event)
{
    Canvas canvas(this, event);
    canvas.card();
    const bool hasMains = m_genset.profile().has("mains.voltage.a");
    const double load = hasMains ? canvas.width / 2.0 : canvas.width - 130.0;
    bool isFed = drawFeeder(canvas, "gen", Tr::tr("Generator"), 90, load - 50);
    if (hasMains) {
        const Value normal = m_genset.value("mains.normal");
        const QString health = normal.isOn() ? Tr::tr("Mains normal") : Tr::tr("Mains failed");
        isFed = drawFeeder(canvas, "mains", normal.isGood() ? health : Tr::tr("Mains"),
                           canvas.width - 90, load + 50)
                || isFed;
    }
    canvas.setPen(QPen(isFed ? canvas.theme.accent : canvas.theme.muted, isFed ? 3 : 1.5));
    canvas.setBrush(isFed ? canvas.theme.band : canvas.theme.card);
    const QRectF box(load - 50, 12, 100, 44);
    canvas.drawRoundedRect(box, 4, 4);
    canvas.write(box, Tr::tr("Load"), 16, canvas.theme.text, Qt::AlignHCenter, true);
}
