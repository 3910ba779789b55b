#include "gensetsettings.h"

void GensetSettings::setModel(const ProfileFilePtr &file)
{
    model = file->model;
    userProfile = Catalogue::models().contains(model) ? nullptr : file;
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
