#include "profile/profile.h"

#include "support/tr.h"

#include "support/enumkeys.h"

#include <algorithm>

QString Profile::title() const
{
    return isSecondHand ? Tr::tr("%1 (not checked on hardware)").arg(name) : name;
}

const Point *Profile::point(const QString &pointId) const
{
    const int index = indexOf(pointId);
    return index < 0 ? nullptr : &points.at(index);
}

QList<int> Profile::pointsIn(Group group) const
{
    QList<int> result;
    for (int i = 0; i < points.size(); ++i) {
        if (points[i].group == group && !points[i].reserved)
            result << i;
    }
    return result;
}

const CommandSpec *Profile::command(Command command) const
{
    const auto found = std::ranges::find(commands, command, &CommandSpec::command);
    return found == commands.cend() ? nullptr : &*found;
}

QStringList Profile::commandKeys() const
{
    QStringList keys;
    for (const CommandSpec &spec : commands)
        keys << keyOf(spec.command);
    return keys;
}

QString optionText(const QString &value)
{
    if (value == u"low_first")
        return Tr::tr("Low first");
    return value == u"high_first" ? Tr::tr("High first") : value;
}
