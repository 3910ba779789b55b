#include "cli/console.h"
#include "cli/login.h"
#include "cli/selection.h"
#include "cli/subcommands.h"
#include "cli/workplace.h"
#include "commission/prober.h"
#include "support/timetext.h"

namespace {

Desk &runningDesk(const Arguments &arguments, const Workplace &workplace)
{
    if (!workplace.running()) {
        // A file that is missing or wrong is the better thing to say.
        Selection::wholeSite(arguments);
        throw LinkDown(
            Tr::tr("No station is running %1. Open it in the window, or start gensetctl serve.")
                .arg(arguments.value("site")));
    }
    return *workplace.running();
}

QList<Alarm> chosenAlarms(const Arguments &arguments, const Desk &desk)
{
    const QString id = Selection::gensetId(arguments, desk.settings());
    QList<Alarm> alarms = desk.alarms().alarms();
    alarms.removeIf([&](const Alarm &alarm) { return !id.isEmpty() && alarm.key.genset != id; });
    return alarms;
}

void printAlarms(const Arguments &arguments, const Desk &desk, const QList<Alarm> &alarms)
{
    const AlarmList &list = desk.alarms();
    QList<QStringList> rows;
    for (const Alarm &alarm : alarms) {
        const QString label = list.textOf(alarm.key).label;
        if (arguments.isSet("json")) {
            Console::print(QJsonObject{{"genset", alarm.key.genset},
                                       {"id", alarm.key.id},
                                       {"class", keyOf(alarm.alarmClass)},
                                       {"priority", keyOf(alarm.priority)},
                                       {"status", keyOf(alarm.life.state())},
                                       {"label", label},
                                       {"active", alarm.life.isActive},
                                       {"verified", list.isVerified(alarm.key)},
                                       {"raised", utcText(alarm.lastRaised)},
                                       {"user", alarm.user},
                                       {"detail", alarm.detail}});
            continue;
        }
        const QString caption = alarmCaption(alarm.alarmClass, alarm.key.id, label);
        rows << QStringList{timeText(alarm.lastRaised),
                            alarm.key.genset,
                            textOf(alarm.priority),
                            textOf(alarm.life.state()),
                            alarm.key.id,
                            list.isVerified(alarm.key) ? caption
                                                       : Tr::tr("%1 (unverified)").arg(caption)};
    }
    if (!rows.isEmpty())
        Console::print(Console::table(rows));
}

} // namespace

ExitStatus runAlarms(Arguments &arguments)
{
    Selection::addSiteOption(arguments);
    arguments.addOption("genset", "ID", Tr::tr("Only this genset of the site."));
    arguments.addFlag("json", Tr::tr("Print one line of JSON for each alarm."));
    arguments.parse();

    const Workplace workplace(arguments, Workplace::Interest::Readings);
    const Desk &desk = runningDesk(arguments, workplace);
    const QList<Alarm> alarms = chosenAlarms(arguments, desk);
    printAlarms(arguments, desk, alarms);
    // An empty list is no news of a genset that has not been read.
    bool isComplete = true;
    for (const Genset *genset : Selection::chosen(arguments, desk)) {
        if (!genset->areAlarmsVerified())
            Console::printError(genset->id() + ": " + Tr::tr("Alarms unknown"));
        isComplete = isComplete && genset->areAlarmsVerified();
    }
    if (alarms.isEmpty() && isComplete && !arguments.isSet("json"))
        Console::print(Tr::tr("No alarms"));
    return ExitStatus::Done;
}

ExitStatus runAcknowledge(Arguments &arguments)
{
    arguments.addOperand("[ALARM]", Tr::tr("The alarm's id. Without it, all that are chosen."));
    Selection::addSiteOption(arguments);
    arguments.addFlag("all", Tr::tr("Every genset's alarms, and the station's own."));
    arguments.addOption("genset", "ID", Tr::tr("Only this genset of the site."));
    arguments.addFlag("json", Tr::tr("Print one line of JSON for each alarm."));
    LoggingIn::addOptions(arguments);
    arguments.parse();
    if (arguments.isSet("all") == arguments.isSet("genset"))
        throw InputError(Tr::tr("Give either --all or --genset ID."));

    const Workplace workplace(arguments, Workplace::Interest::Readings);
    Desk &desk = runningDesk(arguments, workplace);
    // Those of this moment: one that comes while the password is typed has not been seen.
    QList<Alarm> alarms = chosenAlarms(arguments, desk);
    if (const QString id = arguments.operand(); !id.isEmpty()) {
        alarms.removeIf([&](const Alarm &alarm) { return alarm.key.id != id; });
        if (alarms.isEmpty())
            throw InputError(
                Tr::tr("\"%1\" is not in the list. gensetctl alarms shows the ids.").arg(id));
    }
    if (!LoggingIn::isAllowed(arguments, desk, [&] { return desk.alarmObjection(); }))
        return ExitStatus::Refused;
    alarms.removeIf([](const Alarm &alarm) { return !alarm.life.needsAcknowledging; });
    desk.acknowledge(keysOf(alarms));
    for (Alarm &alarm : alarms) {
        alarm.life.acknowledge();
        alarm.user = desk.login().user;
    }
    printAlarms(arguments, desk, alarms);
    if (alarms.isEmpty() && !arguments.isSet("json"))
        Console::print(Tr::tr("There is nothing to acknowledge."));
    return ExitStatus::Done;
}
