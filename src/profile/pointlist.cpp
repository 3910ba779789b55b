#include "profile/pointlist.h"

#include <algorithm>

namespace {

QString tableRow(QStringList cells)
{
    return "| " + cells.replaceInStrings("|", "\\|").join(" | ") + " |";
}

QStringList section(const QString &title, const QStringList &headings, const QStringList &rows)
{
    if (rows.isEmpty())
        return {};
    return QStringList{{},
                       "## " + title,
                       {},
                       tableRow(headings),
                       QString("|---").repeated(headings.size()) + '|'}
           + rows;
}

QString code(const QString &text)
{
    return '`' + text + '`';
}

QString meaningOf(const Point &point)
{
    return point.label.text() + (point.inferred ? " †" : "");
}

QString pointRow(const Point &point)
{
    const bool isNumber = point.type != PointType::Bit && point.type != PointType::Status;
    return tableRow(
        {code(point.source.toString()), code(point.id), meaningOf(point),
         point.alarmClass ? keyOf(*point.alarmClass) : keyOf(point.type),
         isNumber ? (QString::number(point.ratio) + ' ' + point.unit).trimmed() : QString()});
}

QStringList pointRows(const Profile &profile)
{
    QList<Point> points = profile.points;
    points.removeIf(
        [](const Point &point) { return point.reserved || !point.listEntry.isEmpty(); });
    std::ranges::stable_sort(points, {}, [](const Point &point) {
        return std::tuple(point.source.area, point.source.address, point.source.bit);
    });
    QStringList rows;
    std::ranges::transform(points, std::back_inserter(rows), pointRow);
    return rows;
}

// Each entry once, with its source in every area.
QStringList alarmListSections(const Profile &profile)
{
    QStringList stems;
    QStringList entries;
    QHash<QString, QStringList> cells;
    for (const Point &point : profile.points) {
        if (point.listEntry.isEmpty())
            continue;
        if (const QString stem = code(point.id.chopped(point.listEntry.size()));
            !stems.contains(stem))
            stems << stem;
        if (!cells.contains(point.listEntry)) {
            entries << point.listEntry;
            cells[point.listEntry] = {code(point.listEntry), meaningOf(point)};
        }
        cells[point.listEntry] << point.source.toString();
    }
    QStringList rows;
    for (const QString &entry : std::as_const(entries))
        rows << tableRow(cells[entry]);
    return section(Tr::tr("Alarms of any class"),
                   QStringList{Tr::tr("End of the id"), Tr::tr("Meaning")} + stems, rows);
}

QStringList statusRows(const Profile &profile)
{
    QStringList rows;
    for (const Point &point : profile.points) {
        QStringList codes;
        for (const int status : point.statuses.keys())
            codes << QString::number(status) + ' ' + point.statusText(status);
        if (!codes.isEmpty())
            rows << tableRow({code(point.id), codes.join(", ")});
    }
    return rows;
}

// Only for a value that adds or moves points.
QStringList optionSections(const ProfileFilePtr &file, const QStringList &headings)
{
    const ProfilePtr usual = Catalogue::profile(file);
    const QStringList usualRows = pointRows(*usual);
    QStringList lines;
    for (const ProfileOption &option : usual->options) {
        for (const QString &value : option.values) {
            const ProfilePtr other = Catalogue::profile(file, OptionValues{{option.key, value}});
            if (std::ranges::equal(usual->points, other->points, {}, &Point::source,
                                   &Point::source))
                continue;
            QStringList rows = pointRows(*other);
            rows.removeIf([&](const QString &row) { return usualRows.contains(row); });
            lines << section(Tr::tr("With %1").arg(code(option.key + '=' + value)), headings, rows);
            QStringList gone;
            for (const Point &point : usual->points) {
                if (!other->has(point.id))
                    gone << code(point.id);
            }
            if (!gone.isEmpty())
                lines << QString() << Tr::tr("Left out: %1.").arg(gone.join(", "));
        }
    }
    return lines;
}

} // namespace

QString pointListOf(const ProfileFilePtr &file)
{
    const ProfilePtr profile = Catalogue::profile(file);
    const QStringList headings{Tr::tr("Source"), Tr::tr("Id"), Tr::tr("Meaning"),
                               Tr::tr("Type or class"), Tr::tr("Step")};
    const QStringList commands = profile->commandKeys();
    QStringList lines{
        "# " + profile->title(),
        {},
        Tr::tr("The points of the model %1, with its options at their defaults. † marks a reading "
               "that is inferred.")
            .arg(code(profile->id)),
        Tr::tr("Commands: %1.").arg(commands.isEmpty() ? Tr::tr("none") : commands.join(", "))};
    lines << section(Tr::tr("Points"), headings, pointRows(*profile)) << alarmListSections(*profile)
          << section(Tr::tr("Status codes"), {Tr::tr("Id"), Tr::tr("Meaning")},
                     statusRows(*profile))
          << optionSections(file, headings);
    return lines.join('\n');
}
