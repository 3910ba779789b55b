#pragma once

#include "profile/profile.h"
#include "support/jsonreader.h"

/// A profile's file as it was when it was read. The same contents are always the same object.
struct ProfileFile
{
    QString model;
    QString path;
    QJsonObject json;
    bool isBuiltIn = false;
};
using ProfileFilePtr = std::shared_ptr<const ProfileFile>;

/// The models: built in, in the user's profile folder, or beside a site. Gensets with the same
/// model and options share one profile. What fails throws InputError.
namespace Catalogue {

/// The built-in ones.
QStringList models();
/// Null if there is none.
ProfileFilePtr builtIn(const QString &model);
/// Where user profiles are looked for, the first having the last word. `siteFolder` may be empty.
QStringList folders(const QString &siteFolder);
/// The built-in models, those with a second-hand map last, and then every user profile that loads.
QList<ProfileFilePtr> files(const QString &siteFolder);
/// By its id in any letter case. Null if there is none, but a broken file of that name is an error.
/// A user profile takes the place of a built-in one whose map is second-hand.
ProfileFilePtr find(const QString &model, const QString &siteFolder);
/// Reads a user profile, and checks it with every value of every option.
ProfileFilePtr read(const QString &path);
/// The same, for one that came from elsewhere than a file.
ProfileFilePtr read(const JsonReader &json, const QString &origin);

ProfilePtr profile(const ProfileFilePtr &file, const JsonReader &options);
ProfilePtr profile(const ProfileFilePtr &file, const OptionValues &options = {});
/// Of a built-in model.
ProfilePtr profile(const QString &model, const OptionValues &options = {});

} // namespace Catalogue
