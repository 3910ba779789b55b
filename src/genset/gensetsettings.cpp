#include "gensetsettings.h"

#include "catalogue.h"

ProfilePtr GensetSettings::modelProfile() const
{
    return Catalogue::profile(model, options);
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
