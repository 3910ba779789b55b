#include "outlets/outlet.h"

#include "site/sitesettings.h"

#include <algorithm>

bool Outlet::hasOwnGensets(const SiteSettings &site)
{
    return !std::ranges::all_of(site.gensets, &GensetSettings::isFollowed);
}
