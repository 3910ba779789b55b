#include "commission/commissioningrecord.h"

#include "commission/scan.h"
#include "genset/doubts.h"
#include "genset/snapshot.h"
#include "report/reportframe.h"

namespace {

Report::Facts readingsIn(const Genset &genset, Group group)
{
    Report::Facts facts;
    for (const int index : genset.profile().pointsIn(group))
        facts.emplaceBack(genset.profile().points[index].label.text(), liveText(genset, index));
    return facts;
}

Report::Facts settingsOf(const Genset &genset, const LinkSettings &link)
{
    const GensetSettings &settings = genset.settings();
    Report::Facts facts{{Tr::tr("Model"), genset.profile().title()},
                        {Tr::tr("Id"), settings.id},
                        {textOf(link.type), link.place()}};
    if (link.type != LinkType::Can)
        facts.emplaceBack(Tr::tr("Address"), QString::number(settings.address) + "  ·  "
                                                 + textOf(SerialFormat::of(link)));
    const Rating &rated = settings.rated;
    for (const auto &[label, figure] : {std::pair(Tr::tr("Rated power (kW)"), rated.kilowatts),
                                        {Tr::tr("Rated voltage (V)"), rated.volts},
                                        {Tr::tr("Rated frequency (Hz)"), rated.hertz},
                                        {Tr::tr("Rated speed (rpm)"), rated.rpm},
                                        {Tr::tr("Battery (V)"), rated.batteryVolts}})
        facts.emplaceBack(label, figure ? QString::number(*figure) : Tr::tr("Not set"));
    for (const ProfileOption &option : genset.profile().options)
        facts.emplaceBack(option.label.text(), optionText(option.value));
    if (genset.situation().hasMains()) {
        facts.emplaceBack(Tr::tr("Time allowed for a transfer"),
                          QString::number(toSeconds(settings.transferTime)) + " s");
    }
    if (settings.fuel)
        facts.emplaceBack(Tr::tr("Tank size"), QString::number(settings.fuel->tankLitres) + " L");
    if (settings.isStandby)
        facts.emplaceBack(Tr::tr("Standby duty"), Tr::tr("Raise an alarm when it is not in Auto"));
    for (const Limit &limit : settings.limits)
        facts.emplaceBack(Tr::tr("Limit"), limit.condition(*genset.profile().point(limit.point)));
    return facts;
}

void addAlarms(Report &report, const Genset &genset)
{
    for (const ActiveAlarm &alarm : genset.alarms())
        report.addText(Tr::tr("%1: %2").arg(textOf(alarm.alarmClass), genset.labelOf(alarm)));
    if (!genset.areAlarmsVerified())
        report.addText(Tr::tr("Alarms unknown"));
    else if (genset.alarms().isEmpty())
        report.addText(Tr::tr("No alarms"));
    for (const Doubt &doubt : doubtsOf(genset))
        report.addText(doubt.text);
}

} // namespace

Report commissioningRecord(const Desk &desk, const Genset &genset, const IoChecklist &checklist,
                           bool isSimulation)
{
    const OpenLink &link = *desk.link(genset.settings().link);
    Report report = beginReport(Tr::tr("Commissioning record"),
                                desk.settings().nameOf({}) + "  ·  " + genset.name() + "  ·  "
                                    + stateText(genset),
                                isSimulation);
    report.addHeading(Tr::tr("Settings"));
    report.addFacts(settingsOf(genset, link.settings()));
    const auto addGroup = [&](Group group) {
        if (const Report::Facts facts = readingsIn(genset, group); !facts.isEmpty()) {
            report.addHeading(textOf(group));
            report.addFacts(facts);
        }
    };
    addGroup(Group::Identity);

    report.addHeading(Tr::tr("Link"));
    report.addTable(QStringList{Tr::tr("Name")} + Counters::headings(),
                    {QStringList{link.settings().id} + link.statistics().total.cells(),
                     QStringList{genset.name()} + link.countersOf(genset).cells()},
                    {});
    report.addHeading(Tr::tr("Alarms"));
    addAlarms(report, genset);

    report.addHeading(Tr::tr("Inputs and outputs"));
    report.addTable(IoChecklist::headings(), checklist.rowsOf(genset),
                    Tr::tr("This controller does not report it."));
    for (const Group group : {Group::Status, Group::Generator, Group::Mains, Group::Engine,
                              Group::Counters, Group::Ecu, Group::Configured})
        addGroup(group);
    endReport(report, {Tr::tr("Commissioned by"), Tr::tr("Accepted by")});
    return report;
}
