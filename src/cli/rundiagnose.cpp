#include "console.h"
#include "linecheck.h"
#include "selection.h"
#include "toolsupport.h"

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

    // Without a model there is still a line to judge.
    const bool hasModel = arguments.isSet("model") || arguments.isSet("site");
    const SiteSettings site =
        Selection::read(arguments, hasModel ? Selection::Use::Polling : Selection::Use::AnyModel);
    const QList<ProfileFilePtr> models = Catalogue::files(site.folder);
    ExitStatus status = ExitStatus::Done;
    for (const GensetSettings &genset : site.gensets) {
        const ProfilePtr profile = genset.profile();
        const QList<Finding> findings =
            checkLine(ToolLink(site.narrowedTo(genset.id)).prober(), genset.address,
                      hasModel || profile->can ? profile : nullptr, models);
        QJsonArray list;
        for (const Finding &finding : findings) {
            status = std::max(status, statusOf(finding.id));
            list << QJsonObject{{"id", keyOf(finding.id)}, {"text", finding.text}};
            if (!arguments.isSet("json"))
                Console::print(genset.id + "  " + keyOf(finding.id) + "  " + finding.text);
        }
        if (arguments.isSet("json"))
            Console::print(QJsonObject{{"genset", genset.id}, {"findings", list}});
    }
    return status;
}
