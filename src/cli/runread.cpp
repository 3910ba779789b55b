#include "cli/console.h"
#include "cli/following.h"
#include "cli/selection.h"
#include "cli/subcommands.h"
#include "cli/workplace.h"
#include "genset/doubts.h"
#include "genset/enginefaults.h"
#include "genset/fueloutlook.h"
#include "genset/headline.h"
#include "genset/mapfit.h"
#include "genset/readiness.h"
#include "genset/snapshot.h"
#include "support/enumkeys.h"

#include <QEventLoop>

namespace {

QString tableOf(const Genset &genset)
{
    const Profile &profile = genset.profile();
    QStringList heading{genset.name(), profile.title(), stateText(genset)};
    if (!profile.modes.isEmpty())
        heading << textOf(genset.mode());

    QList<QStringList> rows{{heading.join("  ")}};
    if (const QString situation = situationText(genset); !situation.isEmpty())
        rows << QStringList{"  " + situation};
    const Readiness readiness = Readiness::of(genset);
    rows << QStringList{"  " + (readiness.verdictText() + "  " + readiness.whyText()).trimmed()};
    if (const FuelOutlook fuel = FuelOutlook::of(genset); fuel.hours)
        rows << QStringList{"  " + Tr::tr("Fuel for %1").arg(fuel.hoursText()) + " ("
                            + fuel.litresText() + "), " + fuel.basisText()};
    for (const ActiveAlarm &alarm : genset.alarms())
        rows << QStringList{"  ! " + alarmCaption(alarm.alarmClass, alarm.id, genset.labelOf(alarm))
                            + " (" + textOf(alarm.priority) + ')'};
    if (!genset.areAlarmsVerified())
        rows << QStringList{"  ! " + Tr::tr("Alarms unknown")};
    else if (genset.alarms().isEmpty())
        rows << QStringList{"  " + Tr::tr("No alarms")};
    for (const EngineFault &fault : engineFaultsOf(genset)) {
        rows << QStringList{QString("  ! %1 SPN %2 FMI %3 × %4: ")
                                .arg(fault.isActive ? "DM1" : "DM2")
                                .arg(fault.spn)
                                .arg(fault.fmi)
                                .arg(fault.count)
                            + fault.meaning()};
    }
    for (const Doubt &doubt : doubtsOf(genset))
        rows << QStringList{"  ? " + doubt.text};

    for (int group = 0; genset.isOnline() && group < enumKeys(Group{}).size(); ++group) {
        const QList<int> points = profile.pointsIn(Group(group));
        if (!points.isEmpty())
            rows << QStringList{""} << QStringList{textOf(Group(group))};
        for (const int index : points) {
            const Point &point = profile.points[index];
            const Value value = genset.value(index);
            const QString note = value.quality == Quality::Invalid ? genset.qualityReason(index)
                                                                   : textOf(value.quality);
            QStringList row{"  " + point.label.text(),
                            valueText(point, value) + (value.hasNumber() ? ' ' + point.unit : ""),
                            point.source.toString(), point.id};
            const ValueCondition condition =
                genset.situation().condition(index).value_or(ValueCondition::Normal);
            if (condition != ValueCondition::Normal)
                row << textOf(condition);
            rows << (value.isGood() ? row : row << note);
        }
    }
    return Console::table(rows) + '\n';
}

// Says what went wrong, if anything did.
ExitStatus judge(const Genset &genset, bool isComplete)
{
    const auto fail = [&](const QString &problem, ExitStatus status) {
        Console::printError(genset.id() + ": " + problem);
        return status;
    };
    if (!genset.isOnline())
        return fail(genset.contactProblem(), ExitStatus::NoAnswer);
    if (genset.isWrongModel())
        return fail(wrongModelText(genset.profile()), ExitStatus::Failure);
    if (genset.isBlank()) {
        return fail(Tr::tr("The replies hold nothing that can be true. The controller may be "
                           "restarting, or a gateway may be answering in its place."),
                    ExitStatus::NoAnswer);
    }
    if (!isComplete) {
        return fail(
            Tr::tr(
                "Some requests failed, so some values are missing. Check the line and the model."),
            ExitStatus::NoAnswer);
    }
    if (!genset.lastContact())
        return fail(Tr::tr("The controller refuses every read. Check the model."),
                    ExitStatus::Failure);
    return ExitStatus::Done;
}

} // namespace

ExitStatus runRead(Arguments &arguments)
{
    Selection::addOptions(arguments);
    arguments.addFlag("json", Tr::tr("Print one line of JSON for each genset."));
    arguments.parse();

    Workplace workplace(arguments, Workplace::Interest::Readings);
    const SiteSettings site =
        Selection::read(arguments, Selection::Use::Watching, workplace.running());
    Desk &desk = workplace.desk(site, {Polling::OnDemand, true});
    awaitFollowedStations(desk);
    QStringList ids;
    for (const Genset *genset : Selection::chosen(arguments, desk))
        ids << genset->id();
    ExitStatus status = reportEmptyFeedsOf(desk, site) ? ExitStatus::NoAnswer : ExitStatus::Done;
    if (ids.isEmpty() && status == ExitStatus::Done)
        throw InputError(
            Tr::tr("The station describes no genset \"%1\".").arg(arguments.value("genset")));

    // Each is rendered the moment that it is read, and printed in the order of the site.
    QList<std::function<void()>> outputs(ids.size());
    qsizetype asked = 0;
    qsizetype printed = 0;
    QEventLoop loop;
    const auto render = [&](const QString &id, bool isComplete) -> std::function<void()> {
        const Genset *genset = desk.genset(id);
        if (!genset)
            return [] {};
        status = std::max(status, judge(*genset, isComplete));
        if (arguments.isSet("json"))
            return [snapshot = snapshotOf(*genset)] { Console::print(snapshot); };
        return [table = tableOf(*genset)] { Console::print(table); };
    };
    // A running station has alarms to poll. It is asked for one genset at a time, and of several
    // only for what it does not have live.
    const bool isAttached = workplace.running() != nullptr;
    const std::function<void()> askNext = [&] {
        const qsizetype index = asked++;
        const auto finish = [&, index](bool isComplete) {
            outputs[index] = render(ids[index], isComplete);
            for (; printed < outputs.size() && outputs[printed]; ++printed)
                outputs[printed]();
            if (printed == outputs.size())
                loop.quit();
            else if (asked < ids.size())
                askNext();
        };
        if (const Genset *genset = desk.genset(ids[index]))
            desk.refresh(*genset, !isAttached || ids.size() == 1, finish);
        else
            finish(false);
    };
    while (asked < ids.size() && (asked == 0 || !isAttached))
        askNext();
    if (printed < outputs.size())
        loop.exec();
    return status;
}
