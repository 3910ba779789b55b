#include "cli/console.h"
#include "cli/login.h"
#include "cli/selection.h"
#include "cli/toolsupport.h"
#include "commission/readingcheck.h"

ExitStatus runCheck(Arguments &arguments)
{
    const QStringList names{"current", "power", "hours"};
    Selection::addOptions(arguments);
    arguments.addOption(names[0], "A", Tr::tr("Phase A current on the controller's display."));
    arguments.addOption(names[1], "KW", Tr::tr("Active power on the controller's display."));
    arguments.addOption(names[2], "H", Tr::tr("Running hours on the controller's display."));
    arguments.addFlag("apply", Tr::tr("Save the options that match in the site file."));
    arguments.addFlag("json", Tr::tr("Print one line of JSON for each figure."));
    LoggingIn::addOptions(arguments);
    arguments.parse();

    Workplace workplace(arguments, Workplace::Interest::RequestsOnly);
    if (arguments.isSet("apply"))
        Selection::wholeSite(arguments, workplace.running());
    const SiteSettings site = Selection::readOne(arguments, workplace.running());
    const GensetSettings &genset = site.gensets.first();
    QMap<QString, double> displayed;
    for (qsizetype i = 0; i < names.size(); ++i) {
        if (arguments.isSet(names[i]))
            displayed[checkablePoints()[i]] = arguments.number(names[i], -1e9, 1e9, 0);
    }
    const QList<ReadingVerdict> verdicts =
        checkReadings(ToolLink(workplace, site).prober(), genset, displayed);
    ExitStatus status = ExitStatus::Done;
    for (const ReadingVerdict &verdict : verdicts) {
        QJsonObject options;
        for (auto option = verdict.options.begin(); option != verdict.options.end(); ++option)
            options[option.key()] = option.value();
        if (arguments.isSet("json"))
            Console::print(QJsonObject{{"point", verdict.pointId},
                                       {"result", keyOf(verdict.result)},
                                       {"options", options},
                                       {"text", verdict.text}});
        else
            Console::print(verdict.text);
        if (verdict.result == ReadingVerdict::Result::NoMatch)
            status = ExitStatus::Failure;
    }
    if (!arguments.isSet("apply"))
        return status;
    return std::max(status, changeSite(arguments, workplace, [&](SiteSettings &whole) {
                        whole.put(withVerdicts(genset, verdicts));
                    }));
}
