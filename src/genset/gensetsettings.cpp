#include "gensetsettings.h"

#include "catalogue.h"

ProfilePtr GensetSettings::profile() const
{
    return Catalogue::profile(model, options);
}
