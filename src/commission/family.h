#pragma once

#include "commission/prober.h"
#include "profile/catalogue.h"

/// Tells the family at a Modbus address by where its maps end, or by its landmarks, since the
/// controllers have no register that says. Empty unless exactly one family fits.
QString identifyFamily(Prober &prober, int address, const QList<ProfileFilePtr> &models);

/// Why a controller of that family is not this model. Empty if it may be.
QString objectionToModel(const Profile &profile, const QString &family);
/// The same from the controller's own answers. One that is silent contradicts nothing.
QString objectionToModel(const Profile &profile, Prober &prober, int address,
                         const QList<ProfileFilePtr> &models);

/// What to ask before a model is saved: any objection to it, or else that the controller measures a
/// mains which only a relative of the model would. `family` is empty unless it is known already.
QString questionAboutModel(const Profile &profile, const QString &family, Prober &prober,
                           int address, const QList<ProfileFilePtr> &models);

QList<ProfilePtr> modelsOfFamily(const QString &family, const QList<ProfileFilePtr> &models);
