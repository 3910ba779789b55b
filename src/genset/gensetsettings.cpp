#include "genset/gensetsettings.h"

#include <algorithm>

void GensetSettings::setModel(const ProfileFilePtr &file)
{
    model = file->model;
    userProfile = file->isBuiltIn ? nullptr : file;
}

ProfilePtr GensetSettings::modelProfile() const
{
    return userProfile ? Catalogue::profile(userProfile, options)
                       : Catalogue::profile(model, options);
}

ProfilePtr GensetSettings::profile() const
{
    if (points.isEmpty())
        return modelProfile();
    auto own = std::make_shared<Profile>(*modelProfile());
    for (Point &point : own->points) {
        const PointSettings settings = points.value(point.id);
        point.label.own = settings.name;
        point.ratio *= settings.scale;
        point.offset = settings.offset;
        if (!settings.unit.isEmpty())
            point.unit = settings.unit;
    }
    return own;
}

bool GensetSettings::readsLike(const GensetSettings &other) const
{
    const auto source = [](const GensetSettings &genset) {
        return std::tie(genset.id, genset.model, genset.userProfile, genset.options, genset.link,
                        genset.address);
    };
    const auto isScaledAlike = [&](const QString &pointId) {
        PointSettings renamed = points.value(pointId);
        renamed.name = other.points.value(pointId).name;
        return renamed == other.points.value(pointId);
    };
    return source(*this) == source(other)
           && std::ranges::all_of(points.keys() + other.points.keys(), isScaledAlike);
}

QString noAnswerText(bool isOnCan, int address)
{
    if (isOnCan) {
        return Tr::tr("No answer on the CAN bus. Check the power, the wiring, the terminating "
                      "resistors and the bit rate.");
    }
    return Tr::tr("No answer from address %1. Check the power, the A/B wiring, the address, the "
                  "baud rate and the parity.")
        .arg(address);
}
