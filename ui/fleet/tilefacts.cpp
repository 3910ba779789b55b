#include "ui/fleet/tilefacts.h"

#include "genset/alarmtext.h"
#include "support/timetext.h"
#include "support/tr.h"

namespace {

TileFacts::Note alarmNoteOf(const AlarmList &book, const Alarm &worst)
{
    const auto isListed = [](const Alarm &alarm) { return !alarm.life.shelvedUntil; };
    const auto others = std::ranges::count_if(book.alarmsOf(worst.key.genset), isListed) - 1;
    QString suffix;
    if (!book.isVerified(worst.key))
        suffix = Tr::tr("%1 (unverified)").arg("");
    else if (!worst.life.isActive)
        suffix = Tr::tr("%1 (cleared)").arg("");
    if (others > 0)
        suffix += "  +" + QString::number(others);
    return {book.textOf(worst.key).label, suffix, markOf(worst), worst.life.state()};
}

// A full tile marks its own figures, and names only the others.
std::optional<TileFacts::Note> valueNoteOf(const Genset &genset, TileSize size)
{
    static const QStringList others{"engine.oil_pressure", "engine.coolant_temperature",
                                    "gen.frequency",       "engine.speed",
                                    "gen.voltage.ab",      "gen.voltage.a",
                                    "gen.voltage.b",       "gen.voltage.c",
                                    "gen.current.a",       "gen.current.b",
                                    "gen.current.c"};
    static const QStringList all = others + QStringList{"fuel.level", "battery.voltage"};
    QStringList marked = size == TileSize::Full ? others : all;
    marked.removeIf([&](const QString &id) { return !ValueMark::of(genset, id); });
    if (marked.isEmpty())
        return std::nullopt;
    return TileFacts::Note{.text = genset.profile().point(marked.first())->label.text(),
                           .suffix = marked.size() > 1 ? " +" + QString::number(marked.size() - 1)
                                                       : QString(),
                           .figure = Figure::of(genset, marked.first())};
}

TileFacts::Note quietNoteOf(const AlarmList &book, const Genset &genset, const Readiness &readiness,
                            TileSize size)
{
    const std::optional<TileFacts::Note> value = valueNoteOf(genset, size);
    if (!readiness.reasons.isEmpty() && !(value && readiness.standing == Standing::Running))
        return {textOf(readiness.reasons.first())};
    if (value)
        return *value;
    if (!genset.areAlarmsVerified())
        return {Tr::tr("Alarms unknown")};
    const auto shelved = book.alarmsOf(genset.id()).size();
    return {shelved > 0 ? Tr::tr("Shelved: %1").arg(shelved) : QString()};
}

QString asideOf(const Genset &genset, Standing standing)
{
    if (genset.contact() == Contact::Offline) {
        const std::optional<Millis> last = genset.lastContact();
        return last ? Tr::tr("%1 ago").arg(ageText(genset.clock().now() - *last)) : QString();
    }
    const Mode mode = genset.mode();
    if (mode != Mode::Auto && mode != Mode::Unknown)
        return textOf(mode);
    return standing == Standing::NotReady ? textOf(standing) : QString();
}

TileFacts::Readings readingsOf(const Genset &genset, Standing standing)
{
    TileFacts::Readings readings{.fuel = Figure::of(genset, "fuel.level"),
                                 .battery = Figure::of(genset, "battery.voltage")};
    const bool hasPower = genset.profile().has("gen.power.active");
    const QString outputId = hasPower ? "gen.power.active" : "engine.speed";
    const Value output = genset.value(outputId);
    const bool isAtRest = standing != Standing::Running && output.isGood() && output.number == 0;
    if (isAtRest || !genset.isOnline())
        return readings;
    readings.output = Figure::of(genset, outputId);
    const Value load = hasPower ? output : genset.value("engine.load");
    if (const std::optional<double> full = hasPower ? genset.settings().rated.kilowatts : 100;
        full && load.isGood())
        readings.loadPercent = qRound(100 * load.number / *full);
    return readings;
}

} // namespace

TileFacts TileFacts::of(const Desk &desk, const Genset &genset, TileSize size)
{
    const Readiness readiness = Readiness::of(genset);
    const Headline headline = Headline::of(genset);
    const Alarm *worst = worstAlarm(desk.alarms(), genset.id());
    Summary summary{.standing = readiness.standing,
                    .headline = headline.text,
                    .headlineMark = markOf(headline.severity),
                    .isTagged = readiness.reasons.contains(Readiness::Reason::Tagged),
                    .note = worst ? alarmNoteOf(desk.alarms(), *worst)
                                  : quietNoteOf(desk.alarms(), genset, readiness, size)};
    // The strip and the tile's band tell of the mains. How the set is coping matters more.
    if (worst && worst->key.id == OwnAlarm::mainsFailed) {
        // A compact tile has one line for either the note or the fuel.
        const bool yields = size == TileSize::Compact && summary.note.suffix.isEmpty();
        summary.note = valueNoteOf(genset, size).value_or(yields ? Note() : summary.note);
    }
    // The headline needs no alarm, which may be shelved or not due yet.
    if (headline.kind != Headline::Kind::Connecting)
        summary.mark = summary.headlineMark;
    if (worst && worst->life.isActive) {
        const bool isBlind = summary.mark == Mark::Blind && worst->priority > Priority::Critical;
        if (!isBlind)
            summary.mark = std::min(markOf(*worst), summary.mark.value_or(Mark::Blind));
    }
    if (size == TileSize::Mini) {
        summary.note.figure.text.clear();
        return {summary};
    }
    summary.aside = asideOf(genset, readiness.standing);
    if (const Situation &situation = genset.situation(); situation.canTellSupply())
        summary.flow = {situation.supply(), situation.mains(), situation.isGeneratorLive() == true};
    return {summary, readingsOf(genset, readiness.standing)};
}

QString TileFacts::description() const
{
    QStringList parts{summary.headline, textOf(summary.standing), summary.aside};
    if (const auto &flow = summary.flow; flow && (flow->mains || flow->supply != Supply::None))
        parts << textOf(flow->supply);
    parts << (summary.note.text + summary.note.suffix + ' ' + summary.note.figure.text).trimmed();
    parts.removeAll(QString());
    parts.removeDuplicates();
    return parts.join("  ·  ");
}
