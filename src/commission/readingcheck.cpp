#include "commission/readingcheck.h"

#include "genset/snapshot.h"
#include "support/enumrow.h"

#include <cmath>
#include <ranges>

namespace {

// The load moves between looking at the display and typing. The candidates are ten times apart.
constexpr double loadTolerance = 0.25;

bool agrees(const Point &point, const Decoded &ours, double displayed)
{
    const double tolerance = point.group == Group::Counters
                                 ? 1
                                 : std::max(point.ratio / 2, loadTolerance * std::abs(displayed));
    return ours.quality == Quality::Good && std::abs(ours.number - displayed) <= tolerance;
}

ReadingVerdict judgeReading(const GensetSettings &genset, const Point &point,
                            const QList<quint16> &words, double displayed)
{
    using Result = ReadingVerdict::Result;
    const Block block = point.block();
    const Decoded ours = decode(point, block, words);
    const QString reads = Tr::tr("%1 reads %2 here.")
                              .arg(point.label.text(),
                                   valueText(point, {ours.quality, ours.number}) + ' ' + point.unit)
                          + ' ';
    // A counter that is right only when taken as binary goes wrong once its low word wraps.
    Point asSet = point;
    asSet.mayBeBinary = false;
    const bool matches = agrees(point, decode(asSet, block, words), displayed);

    // The later options are the narrower: a ratio comes after the revision that sets its default.
    const ProfilePtr present = genset.modelProfile();
    for (const ProfileOption &option : present->options | std::views::reverse) {
        for (const QString &value : option.values) {
            GensetSettings changed = genset;
            changed.options[option.key] = value;
            const ProfilePtr profile = changed.modelProfile();
            const Point *other = profile->point(point.id);
            if (!other || other->block() != block
                || std::tie(other->ratio, other->counterBase, other->highWordFirst)
                       == std::tie(point.ratio, point.counterBase, point.highWordFirst)
                || !agrees(*other, decode(*other, block, words), displayed))
                continue;
            if (matches) {
                return {
                    point.id,
                    Result::Undecided,
                    {},
                    reads
                        + (point.group == Group::Counters
                               ? Tr::tr(
                                     "That matches, but the counter base shows only from 10000 on.")
                               : Tr::tr("That would match with any ratio. Check again with the set "
                                        "on load."))};
            }
            return {point.id,
                    Result::Change,
                    {{option.key, value}},
                    reads
                        + Tr::tr("It matches the display with %1.").arg(option.key + '=' + value)};
        }
    }
    return matches ? ReadingVerdict{point.id,
                                    Result::Matches,
                                    {},
                                    reads + Tr::tr("That matches the display.")}
                   : ReadingVerdict{point.id,
                                    Result::NoMatch,
                                    {},
                                    reads
                                        + Tr::tr("No option makes that match. Check the model, the "
                                                 "address and what was typed.")};
}

EnumRow rowOf(ReadingVerdict::Result result)
{
    switch (result) {
    case ReadingVerdict::Result::Matches:
        return {"matches"};
    case ReadingVerdict::Result::Change:
        return {"change"};
    case ReadingVerdict::Result::Undecided:
        return {"undecided"};
    case ReadingVerdict::Result::NoMatch:
        return {"no_match"};
    }
    return {};
}

} // namespace

const QStringList &enumKeys(ReadingVerdict::Result)
{
    return keysOfRows<ReadingVerdict::Result>(rowOf);
}

const QStringList &checkablePoints()
{
    static const QStringList ids{"gen.current.a", "gen.power.active", "counter.run_hours"};
    return ids;
}

QList<ReadingVerdict> checkReadings(Prober &prober, const GensetSettings &genset,
                                    const QMap<QString, double> &displayed)
{
    if (displayed.isEmpty())
        throw InputError(Tr::tr("Give at least one figure from the controller's display."));
    const ProfilePtr profile = genset.modelProfile();
    QList<ReadingVerdict> verdicts;
    for (const QString &id : checkablePoints()) {
        const Point *point = profile->point(id);
        if (!displayed.contains(id))
            continue;
        if (!point)
            throw InputError(Tr::tr("%1 has no point \"%2\". gensetctl read lists the ids.")
                                 .arg(profile->name, id));
        prober.report(double(verdicts.size()) / double(displayed.size()), point->label.text());
        const Reply reply = prober.insist(readRequest(*profile, genset.address, point->block()));
        if (reply.status != Reply::Status::Ok)
            throw LinkDown(reply.isAnswer()
                               ? Tr::tr("The controller refuses every read. Check the model.")
                               : noAnswerText(profile->can.has_value(), genset.address));
        verdicts << judgeReading(genset, *point, reply.words, displayed[id]);
    }
    return verdicts;
}

GensetSettings withVerdicts(GensetSettings genset, const QList<ReadingVerdict> &verdicts)
{
    for (const ReadingVerdict &verdict : verdicts)
        genset.options.insert(verdict.options);
    return genset;
}
