#include "cli/console.h"
#include "cli/selection.h"
#include "cli/subcommands.h"
#include "poll/pollplan.h"
#include "profile/pointlist.h"

#include <QDir>
#include <QSet>

namespace {

// A class that is misspelt in an id leaves a status bit, which is valid and never sounds.
void remarkOnStrangeBits(const Profile &profile)
{
    QSet<QString> usual;
    for (const QString &model : Catalogue::models()) {
        for (const Point &point : Catalogue::profile(model)->points)
            usual << point.id.section('.', 0, 0);
    }
    for (const Point &point : profile.points) {
        if (point.type == PointType::Bit && !point.alarmClass
            && !usual.contains(point.id.section('.', 0, 0))) {
            Console::print(Tr::tr("%1 is a status, and raises no alarm. An alarm has a \"class\", "
                                  "or an id that begins with one: %2.")
                               .arg(point.id, enumKeys(AlarmClass{}).join(", ")));
        }
    }
}

void remarkOnSharedSources(const Profile &profile)
{
    QHash<QString, QString> readers;
    for (const Point &point : profile.points) {
        if (!point.source.isBit())
            readers[point.source.toString()] = point.id;
    }
    for (const Point &point : profile.points) {
        if (!point.source.isBit() || point.reserved)
            continue;
        const QString own = point.source.toString();
        const QString word = Source{point.source.area, point.source.address}.toString();
        const QString shared = point.alarmClass && readers.contains(word) ? word : own;
        if (readers.contains(shared)) {
            Console::print(Tr::tr("%1 and %2 both read %3. Check their addresses.")
                               .arg(readers[shared], point.id, shared));
        }
        readers[own] = point.id;
    }
}

void remarkOnModes(const Profile &profile)
{
    for (const int index : profile.modes) {
        if (const Point &point = profile.points[index]; point.type != PointType::Bit) {
            Console::print(
                Tr::tr("%1 is not a bit, so any value but 0 counts as that mode.").arg(point.id));
        }
    }
}

} // namespace

ExitStatus runProfile(Arguments &arguments)
{
    arguments.addOperand(
        "[FILE]",
        Tr::tr("The profile to check, or a built-in model. Without it, list the models."));
    arguments.addFlag("markdown", Tr::tr("Print its points as a page of Markdown."));
    Selection::addSiteOption(arguments);
    arguments.parse();

    QList<QStringList> rows;
    if (arguments.operand().isEmpty()) {
        const QString folder =
            arguments.isSet("site") ? QFileInfo(arguments.value("site")).absolutePath() : QString();
        for (const ProfileFilePtr &file : Catalogue::files(folder))
            rows << QStringList{file->model, Catalogue::profile(file)->title(),
                                file->isBuiltIn ? Tr::tr("Built in") : file->path};
        Console::print(Console::table(rows));
        Console::print(Tr::tr("User profiles are looked for in: %1")
                           .arg(QDir::toNativeSeparators(Catalogue::folders(folder).join(", "))));
        return ExitStatus::Done;
    }

    ProfileFilePtr file = Catalogue::builtIn(arguments.operand().toLower());
    if (!file || QFileInfo(arguments.operand()).isFile())
        file = Catalogue::read(arguments.operand());
    if (arguments.isSet("markdown")) {
        Console::print(pointListOf(file));
        return ExitStatus::Done;
    }
    const ProfilePtr profile = Catalogue::profile(file);
    for (const Point &point : profile->points) {
        if (!point.reserved)
            rows << QStringList{point.source.toString(),      point.id,   keyOf(point.type),
                                QString::number(point.ratio), point.unit, point.label.text()};
    }
    Console::print(Console::table(rows));
    remarkOnStrangeBits(*profile);
    remarkOnSharedSources(*profile);
    remarkOnModes(*profile);
    Console::print(
        Tr::tr("%1 is valid. Points: %2. Requests in a round: %3. Commands: %4.")
            .arg(profile->id)
            .arg(rows.size())
            .arg(planReads(*profile).size())
            .arg(profile->commands.isEmpty() ? Tr::tr("none") : profile->commandKeys().join(", ")));
    return ExitStatus::Done;
}
