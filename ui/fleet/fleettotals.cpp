#include "ui/fleet/fleettotals.h"

#include "support/numbertext.h"
#include "ui/fleet/tilepainter.h"
#include "ui/widgets/liveview.h"

FleetTotals::FleetTotals(const Desk &desk, double zoom, QWidget *parent)
    : QWidget(parent)
    , m_desk(desk)
    , m_zoom(zoom)
{
    setObjectName("totals");
    setFixedHeight(qRound(56 * zoom));
    setAccessibleName(Tr::tr("Site totals"));
    // Among hundreds something is always changing, and once a second is then enough.
    followGensets(this, desk.gensets().size() > 100 ? QList<const Genset *>() : desk.gensets(),
                  [this] { refresh(); });
}

// A set without mains has a load only while it feeds one.
FleetTotals::Card FleetTotals::loadsOf(const Desk &desk)
{
    QMap<Supply, int> counts;
    int known = 0;
    int transferring = 0;
    for (const Genset *genset : desk.gensets()) {
        const Situation &situation = genset->situation();
        if (!situation.canTellSupply())
            continue;
        const Supply supply = situation.supply();
        known += supply == Supply::Unknown ? 0 : 1;
        const bool isDead = isLoadLost(*genset);
        counts[supply] += supply != Supply::None || isDead ? 1 : 0;
        transferring += situation.isLoadDead() && !isDead ? 1 : 0;
    }
    if (counts.isEmpty())
        return {};
    const auto cell = [&](Icon icon, Supply supply, const QString &caption,
                          std::optional<Mark> mark = {}) {
        const int count = counts.value(supply);
        return Cell{icon, known > 0 || count > 0 ? QString::number(count) : "--", caption,
                    count > 0 ? mark : std::nullopt, count > 0};
    };
    Card card{cell(Icon::Mains, Supply::Mains, Tr::tr("Loads on mains")),
              cell(Icon::Generator, Supply::Generator, Tr::tr("On generator")),
              cell(Icon::DeadLoad, Supply::None, Tr::tr("Dead loads"), Mark::Critical)};
    if (transferring > 0)
        card << Cell{Icon::DeadLoad, QString::number(transferring), Tr::tr("Transferring"),
                     Mark::High, true};
    if (counts.value(Supply::Unknown) > 0)
        card << cell(Icon::Unknown, Supply::Unknown, Tr::tr("Unknown"), Mark::Blind);
    return card;
}

FleetTotals::Card FleetTotals::standingsOf(const Desk &desk)
{
    QMap<Standing, int> counts;
    for (const Genset *genset : desk.gensets())
        ++counts[Readiness::of(*genset).standing];
    const bool isAnyKnown =
        counts.value(Standing::Offline) + counts.value(Standing::Unknown) < desk.gensets().size();
    const auto cell = [&](Standing standing, std::optional<Mark> mark = {}) {
        const int count = counts.value(standing);
        return Cell{iconOf(standing), isAnyKnown || count > 0 ? QString::number(count) : "--",
                    textOf(standing), count > 0 ? mark : std::nullopt,
                    count > 0,        0.85};
    };
    Card card{cell(Standing::Ready), cell(Standing::Running),
              cell(Standing::NotReady, Mark::Warning), cell(Standing::Offline, Mark::Blind)};
    if (counts.contains(Standing::Unknown))
        card << cell(Standing::Unknown);
    return card;
}

FleetTotals::Card FleetTotals::outputOf(const Desk &desk)
{
    int meters = 0;
    int liveMeters = 0;
    double kilowatts = 0;
    for (const Genset *genset : desk.gensets()) {
        const int point = genset->profile().indexOf("gen.power.active");
        const Value power = genset->value(point);
        meters += point >= 0 ? 1 : 0;
        liveMeters += power.isGood() ? 1 : 0;
        kilowatts += power.isGood() ? power.number : 0;
    }
    if (meters == 0)
        return {};
    const QString caption = Tr::tr("Output");
    return {{Icon::Power,
             liveMeters > 0 ? QString(numberText(kilowatts, 0) + " kW") : "--",
             liveMeters < meters ? Tr::tr("%1 (incomplete)").arg(caption) : caption,
             {},
             kilowatts != 0,
             1.55}};
}

void FleetTotals::refresh()
{
    QList<Card> cards{loadsOf(m_desk), standingsOf(m_desk), outputOf(m_desk)};
    cards.removeAll(Card());
    const QList<QList<QRectF>> placesBefore = places();
    const QList<Card> before = std::exchange(m_cards, cards);
    if (before == cards)
        return;
    const QList<QList<QRectF>> now = places();
    QStringList words;
    for (qsizetype card = 0; card < cards.size(); ++card) {
        for (qsizetype cell = 0; cell < cards[card].size(); ++cell) {
            words << Tr::tr("%1: %2").arg(cards[card][cell].caption, cards[card][cell].figure);
            if (now != placesBefore)
                update();
            else if (before[card][cell] != cards[card][cell])
                update(
                    QTransform::fromScale(m_zoom, m_zoom).mapRect(now[card][cell]).toAlignedRect());
        }
    }
    setAccessibleDescription(words.join('\n'));
}

QList<QList<QRectF>> FleetTotals::places() const
{
    constexpr double gap = 8;
    double units = 0;
    for (const Card &card : m_cards) {
        for (const Cell &cell : card)
            units += cell.width;
    }
    QList<QList<QRectF>> all;
    double left = 0;
    for (const Card &card : m_cards) {
        all.emplaceBack();
        for (const Cell &cell : card) {
            const double room = width() / m_zoom - gap * double(m_cards.size() - 1);
            all.last() << QRectF(left, 0, cell.width * room / units, height() / m_zoom);
            left = all.last().last().right();
        }
        left += gap;
    }
    return all;
}

void FleetTotals::paintEvent(QPaintEvent *event)
{
    Canvas canvas(this, event, m_zoom);
    const QList<QList<QRectF>> all = places();
    for (qsizetype card = 0; card < all.size(); ++card) {
        canvas.box(all[card].first() | all[card].last(), canvas.theme.card, canvas.theme.line);
        for (qsizetype cell = 0; cell < all[card].size(); ++cell)
            paintCell(canvas, all[card][cell].adjusted(3, 3, -3, -3), m_cards[card][cell]);
    }
}

void FleetTotals::paintCell(Canvas &canvas, const QRectF &rect, const Cell &cell)
{
    const Theme &theme = canvas.theme;
    QColor ink = cell.isLit ? theme.text : theme.muted;
    QColor quiet = theme.muted;
    if (cell.mark == Mark::Critical) {
        canvas.box(rect, colourOf(Mark::Critical), {}, 4);
        ink = quiet = inkOn(Mark::Critical);
    } else if (cell.mark) {
        canvas.box(rect, theme.wash(*cell.mark), {}, 4);
        ink = quiet = theme.ink(*cell.mark);
    }
    const bool isLive =
        cell.isLit
        && (cell.icon == Icon::Generator || cell.icon == Icon::Running || cell.icon == Icon::Power);
    const QRectF inner = rect.adjusted(8, 0, -3, 0);
    drawIcon(canvas, {inner.left(), rect.top() + 6, 21, 21}, cell.icon,
             isLive ? theme.accent : quiet);
    canvas.write({inner.left() + 27, rect.top() + 1, inner.width() - 27, 30}, cell.figure,
                 TypeSize::figure, ink, Qt::AlignLeft, cell.isLit);
    canvas.write({inner.left(), rect.top() + 31, inner.width(), 17}, cell.caption,
                 TypeSize::caption, quiet);
}
