#include "ui/genset/oneline.h"

#include "genset/snapshot.h"
#include "support/tr.h"
#include "ui/genset/symbols.h"
#include "ui/style/canvas.h"

#include <QBoxLayout>
#include <QPushButton>

namespace {

constexpr double wireLevel = 31;
constexpr double sourceRadius = 21;
constexpr double loadReach = 66;
constexpr double breakerReach = 18;

QPen wirePen(const Theme &theme, std::optional<bool> isLive)
{
    return {isLive == true ? theme.accent : theme.muted, isLive == true ? 4 : 1.5,
            isLive ? Qt::SolidLine : Qt::DashLine, Qt::FlatCap};
}

} // namespace

OneLine::OneLine(const Genset &genset, CommandButtons &buttons)
    : LiveView(genset, {"gen.voltage.a", "gen.voltage.ab", "gen.frequency", "gen.power.active",
                        "mains.voltage.a", "mains.voltage.ab", "mains.frequency"})
    , m_commands(buttons)
{
    setObjectName("oneLine");
    setAccessibleName(Tr::tr("One-line diagram"));
    setMinimumWidth(scaled(740));
    setStyleSheet(QString("QPushButton { padding: 0 %1px; font-size: %2px; }")
                      .arg(scaled(9))
                      .arg(scaled(TypeSize::caption)));
    bool hasButtons = false;
    for (const bool isMains : {false, true}) {
        auto *pair = m_buttons.at(isMains ? 1 : 0) = new QWidget(this);
        auto *row = new QHBoxLayout(pair);
        row->setContentsMargins({});
        row->setSpacing(scaled(6));
        for (const bool closes : {true, false}) {
            const Command command = isMains ? (closes ? Command::MainsClose : Command::MainsOpen)
                                            : (closes ? Command::GenClose : Command::GenOpen);
            if (!holds(genset, command))
                continue;
            QPushButton *button =
                buttons.create(command, closes ? Tr::tr("Close breaker") : Tr::tr("Open breaker"));
            button->setFixedHeight(scaled(25));
            row->addWidget(button);
            hasButtons = true;
        }
    }
    setFixedHeight(scaled(hasButtons ? 76 : 62));
    // A followed genset may turn out to have no mains.
    followGensets(this, {}, [this] { placeButtons(); });
}

bool OneLine::holds(const Genset &genset, Command command)
{
    if (!suits(genset) || !genset.profile().command(command))
        return false;
    if (command == Command::MainsClose || command == Command::MainsOpen)
        return genset.settings().isMainsConnected && genset.profile().has("mains.normal");
    return command == Command::GenClose || command == Command::GenOpen;
}

double OneLine::loadPlace() const
{
    const double across = width() / Theme::current().zoom;
    return m_genset.situation().hasMains() ? across / 2 : across - loadReach - 100;
}

OneLine::Feeder OneLine::feeder(bool isMains) const
{
    const Situation &situation = m_genset.situation();
    const double across = width() / Theme::current().zoom;
    const double inset = across > 900 ? 166 : 146;
    const double source = isMains ? across - inset : inset;
    const double load = loadPlace() + (isMains ? loadReach : -loadReach);
    return {isMains,
            isMains ? situation.isMainsLive() : situation.isGeneratorLive(),
            isMains ? situation.isMainsBreakerClosed() : situation.isGeneratorBreakerClosed(),
            source,
            (source + (isMains ? -sourceRadius : sourceRadius) + load) / 2,
            load};
}

void OneLine::resizeEvent(QResizeEvent *)
{
    placeButtons();
}

void OneLine::placeButtons()
{
    for (const bool isMains : {false, true}) {
        QWidget *pair = m_buttons.at(isMains ? 1 : 0);
        pair->setHidden(isMains && !m_genset.situation().hasMains());
        pair->adjustSize();
        // Under the breaker, but clear of the load's box.
        const Feeder way = feeder(isMains);
        const int centred = scaled(way.breaker) - pair->width() / 2;
        pair->move(isMains ? std::max(centred, scaled(way.load + 5))
                           : std::min(centred, scaled(way.load - 5) - pair->width()),
                   scaled(46));
    }
}

QString OneLine::nameOf(const Feeder &feeder) const
{
    const Situation &situation = m_genset.situation();
    if (!feeder.isMains)
        return Tr::tr("Generator");
    return situation.isMainsReturning() ? Tr::tr("Mains returning")
                                        : textOf(situation.mains().value_or(Mains::Unknown));
}

QString OneLine::positionText(const Feeder &feeder) const
{
    if (feeder.isClosed)
        return *feeder.isClosed ? Tr::tr("Breaker closed") : Tr::tr("Breaker open");
    const std::optional<Command> last = m_commands.status().lastBreakerCommand;
    if (last && !feeder.isMains)
        return Tr::tr("Position unknown") + "  ·  " + Tr::tr("Last command: %1").arg(textOf(*last));
    return Tr::tr("Position unknown");
}

QString OneLine::loadText() const
{
    const int power = m_genset.profile().indexOf("gen.power.active");
    switch (m_genset.situation().supply()) {
    case Supply::Mains:
        return Tr::tr("On mains");
    case Supply::Generator:
        return m_genset.value(power).isGood() ? liveText(m_genset, power) : Tr::tr("On generator");
    case Supply::None:
        return m_genset.situation().hasMains() ? Tr::tr("Not supplied")
                                               : Tr::tr("Not on generator");
    case Supply::Unknown:
        break;
    }
    return Tr::tr("Supply unknown");
}

QString OneLine::look() const
{
    const Situation &situation = m_genset.situation();
    QStringList lines{Tr::tr("%1: %2").arg(Tr::tr("Load"), loadText())};
    for (const bool isMains : {false, true}) {
        if (isMains && !situation.hasMains())
            break;
        const Feeder way = feeder(isMains);
        const QString voltage = way.isLive == true ? Tr::tr("Has voltage") : Tr::tr("No voltage");
        lines << Tr::tr("%1: %2").arg(
            nameOf(way), positionText(way) + (way.isLive ? "  ·  " + voltage : QString()));
    }
    return lines.join('\n');
}

void OneLine::drawSource(Canvas &canvas, const Feeder &feeder) const
{
    const Theme &theme = canvas.theme;
    const std::optional<Mains> mains = m_genset.situation().mains();
    const bool hasFailed = feeder.isMains && mains == Mains::Failed;
    const bool isLive = feeder.isLive == true;
    const QPointF centre(feeder.source, wireLevel);
    QPen rim = wirePen(theme, feeder.isLive);
    rim.setWidthF(isLive || hasFailed ? 2.5 : 1.5);
    if (hasFailed)
        rim.setColor(colourOf(Mark::High));
    canvas.setPen(rim);
    canvas.setBrush(hasFailed ? theme.wash(Mark::High) : isLive ? theme.band : theme.card);
    canvas.drawEllipse(centre, sourceRadius, sourceRadius);
    drawSymbol(canvas, QRectF(-13, -13, 26, 26).translated(centre),
               feeder.isMains ? Symbol::Pylon : Symbol::Generator,
               hasFailed ? theme.ink(Mark::High)
               : isLive  ? theme.accent
                         : theme.muted);
    if (hasFailed)
        drawBadge(canvas, QRectF(8, 8, 15, 15).translated(centre), Mark::High);

    const double room =
        (feeder.isMains ? canvas.width - feeder.source : feeder.source) - sourceRadius - 18;
    const QRectF line(feeder.isMains ? feeder.source + sourceRadius + 10 : 8, wireLevel - 20, room,
                      20);
    const Qt::Alignment side = feeder.isMains ? Qt::AlignLeft : Qt::AlignRight;
    canvas.write(line, nameOf(feeder), TypeSize::value,
                 hasFailed ? theme.ink(Mark::High) : theme.text, side, true);
    const Profile &profile = m_genset.profile();
    const QString source = feeder.isMains ? "mains." : "gen.";
    QStringList readings;
    std::optional<ValueMark> mark;
    for (const QString &id :
         QStringList{source + (profile.has(source + "voltage.ab") ? "voltage.ab" : "voltage.a"),
                     source + "frequency"}) {
        if (m_genset.value(id).isGood())
            readings << liveText(m_genset, profile.indexOf(id));
        if (!mark)
            mark = ValueMark::of(m_genset, id);
    }
    const QString text = readings.isEmpty() ? "--" : readings.join("  ·  ");
    const QColor ink =
        !mark ? theme.muted : theme.ink(hasFailed ? Mark::High : markOf(mark->priority));
    canvas.write(line.translated(0, 19), feeder.isLive == false ? Tr::tr("No voltage") : text,
                 TypeSize::body, ink, side, mark.has_value());
}

void OneLine::drawBreaker(Canvas &canvas, const Feeder &feeder) const
{
    const Theme &theme = canvas.theme;
    const double reach = feeder.isMains ? -breakerReach : breakerReach;
    const QPointF hinge(feeder.breaker - reach, wireLevel);
    const QPointF contact(feeder.breaker + reach, wireLevel);
    canvas.setPen(wirePen(theme, feeder.isLive));
    canvas.drawLine(QPointF(feeder.source, wireLevel), hinge);
    if (feeder.isClosed) {
        canvas.drawLine(hinge, *feeder.isClosed ? contact : contact + QPointF(-0.15 * reach, -9));
    } else {
        canvas.write(QRectF(-12, -12, 24, 24).translated(feeder.breaker, wireLevel), "?",
                     TypeSize::heading, theme.muted, Qt::AlignHCenter, true);
    }
    // Beyond an open breaker the wire belongs to the load, but no power flows in it.
    std::optional<bool> carries = feeder.isClosed == true ? feeder.isLive : feeder.isClosed;
    canvas.setPen(wirePen(theme, carries));
    canvas.drawLine(contact, QPointF(feeder.load, wireLevel));
    if (carries == true) {
        const double tip = (contact.x() + feeder.load) / 2 + reach / 3;
        canvas.setPen(Qt::NoPen);
        canvas.setBrush(theme.accent);
        canvas.drawPolygon(QPolygonF({{tip + reach / 6, wireLevel},
                                      {tip - reach * 0.6, wireLevel - 7},
                                      {tip - reach * 0.6, wireLevel + 7}}));
    }
    canvas.setPen(QPen(theme.text, 1.5));
    canvas.setBrush(theme.card);
    canvas.drawEllipse(hinge, 3.5, 3.5);
    canvas.drawEllipse(contact, 3.5, 3.5);
    const double room = std::abs(feeder.load - feeder.source) - sourceRadius;
    canvas.write({feeder.breaker - room / 2, 1.5, room, 15}, positionText(feeder),
                 TypeSize::caption, feeder.isClosed == true ? theme.text : theme.muted,
                 Qt::AlignHCenter, feeder.isClosed == true);
}

void OneLine::drawLoad(Canvas &canvas) const
{
    const Theme &theme = canvas.theme;
    const Supply supply = m_genset.situation().supply();
    const bool isDead = m_genset.situation().isLoadDead();
    const bool isFed = supply == Supply::Mains || supply == Supply::Generator;
    QPen rim = wirePen(theme, supply == Supply::Unknown ? std::nullopt : std::optional(isFed));
    rim.setWidthF(isFed ? 2.5 : 1.5);
    if (isDead)
        rim.setColor(colourOf(Mark::Critical));
    const QRectF box(loadPlace() - loadReach, wireLevel - 21, 2 * loadReach, 42);
    canvas.setPen(rim);
    canvas.setBrush(isDead ? colourOf(Mark::Critical) : isFed ? theme.band : theme.card);
    canvas.drawRoundedRect(box, 5, 5);
    const QColor ink = isDead ? inkOn(Mark::Critical) : isFed ? theme.text : theme.muted;
    canvas.write(box.adjusted(4, 3, -4, -23), Tr::tr("Load"), TypeSize::caption, ink,
                 Qt::AlignHCenter);
    canvas.write(box.adjusted(4, 18, -4, -3), loadText(),
                 isFed || isDead ? TypeSize::value : TypeSize::body, ink, Qt::AlignHCenter, true);
}

void OneLine::paintEvent(QPaintEvent *event)
{
    Canvas canvas(this, event);
    canvas.card();
    for (const bool isMains : {false, true}) {
        if (isMains && !m_genset.situation().hasMains())
            break;
        drawBreaker(canvas, feeder(isMains));
        drawSource(canvas, feeder(isMains));
    }
    drawLoad(canvas);
}
