#include "cli/console.h"
#include "cli/selection.h"
#include "cli/toolsupport.h"
#include "commission/linecheck.h"
#include "commission/settingscheck.h"

#include <QJsonArray>

namespace {

ExitStatus statusOf(FindingId id)
{
    if (id == FindingId::Ok)
        return ExitStatus::Done;
    return id == FindingId::WrongModel ? ExitStatus::Failure : ExitStatus::NoAnswer;
}

} // namespace

ExitStatus runDiagnose(Arguments &arguments)
{
    Selection::addOptions(arguments);
    arguments.addFlag("json", Tr::tr("Print one line of JSON for each genset."));
    arguments.parse();

    Workplace workplace(arguments, Workplace::Interest::RequestsOnly);
    // Without a model there is still a line to judge.
    const bool hasModel = arguments.isSet("model") || arguments.isSet("site");
    const SiteSettings site =
        Selection::read(arguments, hasModel ? Selection::Use::Polling : Selection::Use::AnyModel,
                        workplace.running());
    const QList<ProfileFilePtr> models = Catalogue::files(site.folder);
    ExitStatus status = ExitStatus::Done;
    for (const GensetSettings &genset : site.gensets) {
        const ProfilePtr profile = genset.profile();
        const QList<Finding> findings =
            checkLine(ToolLink(workplace, site.narrowedTo(genset.id)).prober(), genset.address,
                      hasModel || profile->can ? profile : nullptr, models);
        QJsonArray list;
        for (const Finding &finding : findings) {
            status = std::max(status, statusOf(finding.id));
            QJsonObject entry{{"id", keyOf(finding.id)}, {"text", finding.text}};
            if (const QJsonObject fix = finding.fix.toJson(); !fix.isEmpty())
                entry["fix"] = fix;
            list << entry;
            if (!arguments.isSet("json"))
                Console::print(genset.id + "  " + keyOf(finding.id) + "  " + finding.text);
        }
        const QStringList warnings =
            hasModel ? settingsWarnings(site.effective(*site.link(genset.link)), *profile,
                                        int(site.gensetsOn(genset.link).size()))
                     : QStringList();
        if (arguments.isSet("json")) {
            Console::print(QJsonObject{{"genset", genset.id},
                                       {"findings", list},
                                       {"warnings", QJsonArray::fromStringList(warnings)}});
            continue;
        }
        for (const QString &warning : warnings)
            Console::print(genset.id + "  warning  " + warning);
    }
    return status;
}
