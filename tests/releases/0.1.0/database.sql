BEGIN TRANSACTION;
CREATE TABLE "auth_group" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(150) NOT NULL UNIQUE);
CREATE TABLE "auth_group_permissions" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "group_id" integer NOT NULL REFERENCES "auth_group" ("id") DEFERRABLE INITIALLY DEFERRED, "permission_id" integer NOT NULL REFERENCES "auth_permission" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "auth_permission" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "content_type_id" integer NOT NULL REFERENCES "django_content_type" ("id") DEFERRABLE INITIALLY DEFERRED, "codename" varchar(100) NOT NULL, "name" varchar(255) NOT NULL);
INSERT INTO "auth_permission" VALUES(1,1,'add_audit','Can add audit');
INSERT INTO "auth_permission" VALUES(2,1,'change_audit','Can change audit');
INSERT INTO "auth_permission" VALUES(3,1,'delete_audit','Can delete audit');
INSERT INTO "auth_permission" VALUES(4,1,'view_audit','Can view audit');
INSERT INTO "auth_permission" VALUES(5,2,'add_draft','Can add draft');
INSERT INTO "auth_permission" VALUES(6,2,'change_draft','Can change draft');
INSERT INTO "auth_permission" VALUES(7,2,'delete_draft','Can delete draft');
INSERT INTO "auth_permission" VALUES(8,2,'view_draft','Can view draft');
INSERT INTO "auth_permission" VALUES(9,3,'add_presence','Can add presence');
INSERT INTO "auth_permission" VALUES(10,3,'change_presence','Can change presence');
INSERT INTO "auth_permission" VALUES(11,3,'delete_presence','Can delete presence');
INSERT INTO "auth_permission" VALUES(12,3,'view_presence','Can view presence');
INSERT INTO "auth_permission" VALUES(13,4,'add_bookmark','Can add bookmark');
INSERT INTO "auth_permission" VALUES(14,4,'change_bookmark','Can change bookmark');
INSERT INTO "auth_permission" VALUES(15,4,'delete_bookmark','Can delete bookmark');
INSERT INTO "auth_permission" VALUES(16,4,'view_bookmark','Can view bookmark');
INSERT INTO "auth_permission" VALUES(17,5,'add_drawnfigure','Can add drawn figure');
INSERT INTO "auth_permission" VALUES(18,5,'change_drawnfigure','Can change drawn figure');
INSERT INTO "auth_permission" VALUES(19,5,'delete_drawnfigure','Can delete drawn figure');
INSERT INTO "auth_permission" VALUES(20,5,'view_drawnfigure','Can view drawn figure');
INSERT INTO "auth_permission" VALUES(21,6,'add_ledger','Can add ledger');
INSERT INTO "auth_permission" VALUES(22,6,'change_ledger','Can change ledger');
INSERT INTO "auth_permission" VALUES(23,6,'delete_ledger','Can delete ledger');
INSERT INTO "auth_permission" VALUES(24,6,'view_ledger','Can view ledger');
INSERT INTO "auth_permission" VALUES(25,7,'add_answersheet','Can add answer sheet');
INSERT INTO "auth_permission" VALUES(26,7,'change_answersheet','Can change answer sheet');
INSERT INTO "auth_permission" VALUES(27,7,'delete_answersheet','Can delete answer sheet');
INSERT INTO "auth_permission" VALUES(28,7,'view_answersheet','Can view answer sheet');
INSERT INTO "auth_permission" VALUES(29,8,'add_attempt','Can add attempt');
INSERT INTO "auth_permission" VALUES(30,8,'change_attempt','Can change attempt');
INSERT INTO "auth_permission" VALUES(31,8,'delete_attempt','Can delete attempt');
INSERT INTO "auth_permission" VALUES(32,8,'view_attempt','Can view attempt');
INSERT INTO "auth_permission" VALUES(33,9,'add_aid','Can add aid');
INSERT INTO "auth_permission" VALUES(34,9,'change_aid','Can change aid');
INSERT INTO "auth_permission" VALUES(35,9,'delete_aid','Can delete aid');
INSERT INTO "auth_permission" VALUES(36,9,'view_aid','Can view aid');
INSERT INTO "auth_permission" VALUES(37,10,'add_finding','Can add finding');
INSERT INTO "auth_permission" VALUES(38,10,'change_finding','Can change finding');
INSERT INTO "auth_permission" VALUES(39,10,'delete_finding','Can delete finding');
INSERT INTO "auth_permission" VALUES(40,10,'view_finding','Can view finding');
INSERT INTO "auth_permission" VALUES(41,11,'add_job','Can add job');
INSERT INTO "auth_permission" VALUES(42,11,'change_job','Can change job');
INSERT INTO "auth_permission" VALUES(43,11,'delete_job','Can delete job');
INSERT INTO "auth_permission" VALUES(44,11,'view_job','Can view job');
INSERT INTO "auth_permission" VALUES(45,12,'add_markchange','Can add mark change');
INSERT INTO "auth_permission" VALUES(46,12,'change_markchange','Can change mark change');
INSERT INTO "auth_permission" VALUES(47,12,'delete_markchange','Can delete mark change');
INSERT INTO "auth_permission" VALUES(48,12,'view_markchange','Can view mark change');
INSERT INTO "auth_permission" VALUES(49,13,'add_mockpaper','Can add mock paper');
INSERT INTO "auth_permission" VALUES(50,13,'change_mockpaper','Can change mock paper');
INSERT INTO "auth_permission" VALUES(51,13,'delete_mockpaper','Can delete mock paper');
INSERT INTO "auth_permission" VALUES(52,13,'view_mockpaper','Can view mock paper');
INSERT INTO "auth_permission" VALUES(53,14,'add_mockquestion','Can add mock question');
INSERT INTO "auth_permission" VALUES(54,14,'change_mockquestion','Can change mock question');
INSERT INTO "auth_permission" VALUES(55,14,'delete_mockquestion','Can delete mock question');
INSERT INTO "auth_permission" VALUES(56,14,'view_mockquestion','Can view mock question');
INSERT INTO "auth_permission" VALUES(57,15,'add_openedsolution','Can add opened solution');
INSERT INTO "auth_permission" VALUES(58,15,'change_openedsolution','Can change opened solution');
INSERT INTO "auth_permission" VALUES(59,15,'delete_openedsolution','Can delete opened solution');
INSERT INTO "auth_permission" VALUES(60,15,'view_openedsolution','Can view opened solution');
INSERT INTO "auth_permission" VALUES(61,16,'add_override','Can add override');
INSERT INTO "auth_permission" VALUES(62,16,'change_override','Can change override');
INSERT INTO "auth_permission" VALUES(63,16,'delete_override','Can delete override');
INSERT INTO "auth_permission" VALUES(64,16,'view_override','Can view override');
INSERT INTO "auth_permission" VALUES(65,17,'add_printout','Can add printout');
INSERT INTO "auth_permission" VALUES(66,17,'change_printout','Can change printout');
INSERT INTO "auth_permission" VALUES(67,17,'delete_printout','Can delete printout');
INSERT INTO "auth_permission" VALUES(68,17,'view_printout','Can view printout');
INSERT INTO "auth_permission" VALUES(69,18,'add_printedsheet','Can add printed sheet');
INSERT INTO "auth_permission" VALUES(70,18,'change_printedsheet','Can change printed sheet');
INSERT INTO "auth_permission" VALUES(71,18,'delete_printedsheet','Can delete printed sheet');
INSERT INTO "auth_permission" VALUES(72,18,'view_printedsheet','Can view printed sheet');
INSERT INTO "auth_permission" VALUES(73,19,'add_printedfigure','Can add printed figure');
INSERT INTO "auth_permission" VALUES(74,19,'change_printedfigure','Can change printed figure');
INSERT INTO "auth_permission" VALUES(75,19,'delete_printedfigure','Can delete printed figure');
INSERT INTO "auth_permission" VALUES(76,19,'view_printedfigure','Can view printed figure');
INSERT INTO "auth_permission" VALUES(77,20,'add_report','Can add report');
INSERT INTO "auth_permission" VALUES(78,20,'change_report','Can change report');
INSERT INTO "auth_permission" VALUES(79,20,'delete_report','Can delete report');
INSERT INTO "auth_permission" VALUES(80,20,'view_report','Can view report');
INSERT INTO "auth_permission" VALUES(81,21,'add_sentmark','Can add sent mark');
INSERT INTO "auth_permission" VALUES(82,21,'change_sentmark','Can change sent mark');
INSERT INTO "auth_permission" VALUES(83,21,'delete_sentmark','Can delete sent mark');
INSERT INTO "auth_permission" VALUES(84,21,'view_sentmark','Can view sent mark');
INSERT INTO "auth_permission" VALUES(85,22,'add_stepcheck','Can add step check');
INSERT INTO "auth_permission" VALUES(86,22,'change_stepcheck','Can change step check');
INSERT INTO "auth_permission" VALUES(87,22,'delete_stepcheck','Can delete step check');
INSERT INTO "auth_permission" VALUES(88,22,'view_stepcheck','Can view step check');
INSERT INTO "auth_permission" VALUES(89,23,'add_submission','Can add submission');
INSERT INTO "auth_permission" VALUES(90,23,'change_submission','Can change submission');
INSERT INTO "auth_permission" VALUES(91,23,'delete_submission','Can delete submission');
INSERT INTO "auth_permission" VALUES(92,23,'view_submission','Can view submission');
INSERT INTO "auth_permission" VALUES(93,24,'add_answer','Can add answer');
INSERT INTO "auth_permission" VALUES(94,24,'change_answer','Can change answer');
INSERT INTO "auth_permission" VALUES(95,24,'delete_answer','Can delete answer');
INSERT INTO "auth_permission" VALUES(96,24,'view_answer','Can view answer');
INSERT INTO "auth_permission" VALUES(97,25,'add_writtenmark','Can add written mark');
INSERT INTO "auth_permission" VALUES(98,25,'change_writtenmark','Can change written mark');
INSERT INTO "auth_permission" VALUES(99,25,'delete_writtenmark','Can delete written mark');
INSERT INTO "auth_permission" VALUES(100,25,'view_writtenmark','Can view written mark');
INSERT INTO "auth_permission" VALUES(101,26,'add_user','Can add user');
INSERT INTO "auth_permission" VALUES(102,26,'change_user','Can change user');
INSERT INTO "auth_permission" VALUES(103,26,'delete_user','Can delete user');
INSERT INTO "auth_permission" VALUES(104,26,'view_user','Can view user');
INSERT INTO "auth_permission" VALUES(105,27,'add_assignment','Can add assignment');
INSERT INTO "auth_permission" VALUES(106,27,'change_assignment','Can change assignment');
INSERT INTO "auth_permission" VALUES(107,27,'delete_assignment','Can delete assignment');
INSERT INTO "auth_permission" VALUES(108,27,'view_assignment','Can view assignment');
INSERT INTO "auth_permission" VALUES(109,28,'add_candidate','Can add candidate');
INSERT INTO "auth_permission" VALUES(110,28,'change_candidate','Can change candidate');
INSERT INTO "auth_permission" VALUES(111,28,'delete_candidate','Can delete candidate');
INSERT INTO "auth_permission" VALUES(112,28,'view_candidate','Can view candidate');
INSERT INTO "auth_permission" VALUES(113,29,'add_classlistupload','Can add class list upload');
INSERT INTO "auth_permission" VALUES(114,29,'change_classlistupload','Can change class list upload');
INSERT INTO "auth_permission" VALUES(115,29,'delete_classlistupload','Can delete class list upload');
INSERT INTO "auth_permission" VALUES(116,29,'view_classlistupload','Can view class list upload');
INSERT INTO "auth_permission" VALUES(117,30,'add_column','Can add column');
INSERT INTO "auth_permission" VALUES(118,30,'change_column','Can change column');
INSERT INTO "auth_permission" VALUES(119,30,'delete_column','Can delete column');
INSERT INTO "auth_permission" VALUES(120,30,'view_column','Can view column');
INSERT INTO "auth_permission" VALUES(121,31,'add_context','Can add context');
INSERT INTO "auth_permission" VALUES(122,31,'change_context','Can change context');
INSERT INTO "auth_permission" VALUES(123,31,'delete_context','Can delete context');
INSERT INTO "auth_permission" VALUES(124,31,'view_context','Can view context');
INSERT INTO "auth_permission" VALUES(125,32,'add_course','Can add course');
INSERT INTO "auth_permission" VALUES(126,32,'change_course','Can change course');
INSERT INTO "auth_permission" VALUES(127,32,'delete_course','Can delete course');
INSERT INTO "auth_permission" VALUES(128,32,'view_course','Can view course');
INSERT INTO "auth_permission" VALUES(129,33,'add_extension','Can add extension');
INSERT INTO "auth_permission" VALUES(130,33,'change_extension','Can change extension');
INSERT INTO "auth_permission" VALUES(131,33,'delete_extension','Can delete extension');
INSERT INTO "auth_permission" VALUES(132,33,'view_extension','Can view extension');
INSERT INTO "auth_permission" VALUES(133,34,'add_handedlink','Can add handed link');
INSERT INTO "auth_permission" VALUES(134,34,'change_handedlink','Can change handed link');
INSERT INTO "auth_permission" VALUES(135,34,'delete_handedlink','Can delete handed link');
INSERT INTO "auth_permission" VALUES(136,34,'view_handedlink','Can view handed link');
INSERT INTO "auth_permission" VALUES(137,35,'add_identity','Can add identity');
INSERT INTO "auth_permission" VALUES(138,35,'change_identity','Can change identity');
INSERT INTO "auth_permission" VALUES(139,35,'delete_identity','Can delete identity');
INSERT INTO "auth_permission" VALUES(140,35,'view_identity','Can view identity');
INSERT INTO "auth_permission" VALUES(141,36,'add_invitation','Can add invitation');
INSERT INTO "auth_permission" VALUES(142,36,'change_invitation','Can change invitation');
INSERT INTO "auth_permission" VALUES(143,36,'delete_invitation','Can delete invitation');
INSERT INTO "auth_permission" VALUES(144,36,'view_invitation','Can view invitation');
INSERT INTO "auth_permission" VALUES(145,37,'add_item','Can add item');
INSERT INTO "auth_permission" VALUES(146,37,'change_item','Can change item');
INSERT INTO "auth_permission" VALUES(147,37,'delete_item','Can delete item');
INSERT INTO "auth_permission" VALUES(148,37,'view_item','Can view item');
INSERT INTO "auth_permission" VALUES(149,38,'add_launch','Can add launch');
INSERT INTO "auth_permission" VALUES(150,38,'change_launch','Can change launch');
INSERT INTO "auth_permission" VALUES(151,38,'delete_launch','Can delete launch');
INSERT INTO "auth_permission" VALUES(152,38,'view_launch','Can view launch');
INSERT INTO "auth_permission" VALUES(153,39,'add_likeness','Can add likeness');
INSERT INTO "auth_permission" VALUES(154,39,'change_likeness','Can change likeness');
INSERT INTO "auth_permission" VALUES(155,39,'delete_likeness','Can delete likeness');
INSERT INTO "auth_permission" VALUES(156,39,'view_likeness','Can view likeness');
INSERT INTO "auth_permission" VALUES(157,40,'add_membership','Can add membership');
INSERT INTO "auth_permission" VALUES(158,40,'change_membership','Can change membership');
INSERT INTO "auth_permission" VALUES(159,40,'delete_membership','Can delete membership');
INSERT INTO "auth_permission" VALUES(160,40,'view_membership','Can view membership');
INSERT INTO "auth_permission" VALUES(161,41,'add_participant','Can add participant');
INSERT INTO "auth_permission" VALUES(162,41,'change_participant','Can change participant');
INSERT INTO "auth_permission" VALUES(163,41,'delete_participant','Can delete participant');
INSERT INTO "auth_permission" VALUES(164,41,'view_participant','Can view participant');
INSERT INTO "auth_permission" VALUES(165,42,'add_platform','Can add platform');
INSERT INTO "auth_permission" VALUES(166,42,'change_platform','Can change platform');
INSERT INTO "auth_permission" VALUES(167,42,'delete_platform','Can delete platform');
INSERT INTO "auth_permission" VALUES(168,42,'view_platform','Can view platform');
INSERT INTO "auth_permission" VALUES(169,43,'add_sitting','Can add sitting');
INSERT INTO "auth_permission" VALUES(170,43,'change_sitting','Can change sitting');
INSERT INTO "auth_permission" VALUES(171,43,'delete_sitting','Can delete sitting');
INSERT INTO "auth_permission" VALUES(172,43,'view_sitting','Can view sitting');
INSERT INTO "auth_permission" VALUES(173,44,'add_tally','Can add tally');
INSERT INTO "auth_permission" VALUES(174,44,'change_tally','Can change tally');
INSERT INTO "auth_permission" VALUES(175,44,'delete_tally','Can delete tally');
INSERT INTO "auth_permission" VALUES(176,44,'view_tally','Can view tally');
INSERT INTO "auth_permission" VALUES(177,45,'add_toolkey','Can add tool key');
INSERT INTO "auth_permission" VALUES(178,45,'change_toolkey','Can change tool key');
INSERT INTO "auth_permission" VALUES(179,45,'delete_toolkey','Can delete tool key');
INSERT INTO "auth_permission" VALUES(180,45,'view_toolkey','Can view tool key');
INSERT INTO "auth_permission" VALUES(181,46,'add_image','Can add image');
INSERT INTO "auth_permission" VALUES(182,46,'change_image','Can change image');
INSERT INTO "auth_permission" VALUES(183,46,'delete_image','Can delete image');
INSERT INTO "auth_permission" VALUES(184,46,'view_image','Can view image');
INSERT INTO "auth_permission" VALUES(185,47,'add_problem','Can add problem');
INSERT INTO "auth_permission" VALUES(186,47,'change_problem','Can change problem');
INSERT INTO "auth_permission" VALUES(187,47,'delete_problem','Can delete problem');
INSERT INTO "auth_permission" VALUES(188,47,'view_problem','Can view problem');
INSERT INTO "auth_permission" VALUES(189,48,'add_revision','Can add revision');
INSERT INTO "auth_permission" VALUES(190,48,'change_revision','Can change revision');
INSERT INTO "auth_permission" VALUES(191,48,'delete_revision','Can delete revision');
INSERT INTO "auth_permission" VALUES(192,48,'view_revision','Can view revision');
INSERT INTO "auth_permission" VALUES(193,49,'add_permission','Can add permission');
INSERT INTO "auth_permission" VALUES(194,49,'change_permission','Can change permission');
INSERT INTO "auth_permission" VALUES(195,49,'delete_permission','Can delete permission');
INSERT INTO "auth_permission" VALUES(196,49,'view_permission','Can view permission');
INSERT INTO "auth_permission" VALUES(197,50,'add_group','Can add group');
INSERT INTO "auth_permission" VALUES(198,50,'change_group','Can change group');
INSERT INTO "auth_permission" VALUES(199,50,'delete_group','Can delete group');
INSERT INTO "auth_permission" VALUES(200,50,'view_group','Can view group');
INSERT INTO "auth_permission" VALUES(201,51,'add_contenttype','Can add content type');
INSERT INTO "auth_permission" VALUES(202,51,'change_contenttype','Can change content type');
INSERT INTO "auth_permission" VALUES(203,51,'delete_contenttype','Can delete content type');
INSERT INTO "auth_permission" VALUES(204,51,'view_contenttype','Can view content type');
INSERT INTO "auth_permission" VALUES(205,52,'add_session','Can add session');
INSERT INTO "auth_permission" VALUES(206,52,'change_session','Can change session');
INSERT INTO "auth_permission" VALUES(207,52,'delete_session','Can delete session');
INSERT INTO "auth_permission" VALUES(208,52,'view_session','Can view session');
CREATE TABLE "authoring_audit" ("id" char(32) NOT NULL PRIMARY KEY, "source" text NOT NULL, "digest" varchar(64) NOT NULL, "job_id" bigint NOT NULL UNIQUE REFERENCES "grading_job" ("id") DEFERRABLE INITIALLY DEFERRED, "draft_id" char(32) NOT NULL REFERENCES "authoring_draft" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "authoring_audit" VALUES('9d3192a56a4d44519247d011791650fa','format: 1
id: effective-stress/trial-pit
title: The floor of a trial pit
given:
  H: {label: depth of the pit, unit: m, range: [2.05, 4.5], step: 0.01}
  gamma: {label: unit weight, unit: kN/m^3, choices: [17.5, 18.4, 19.2, 20.6]}
  floor: {choices: {dry: stays dry, flooded: fills with water}}
statement: A pit {{ H }} deep is dug in clay that weighs {{ gamma }}. It {{ floor }}.
steps:
  relief:
    say: Weigh the clay that was dug out, less any water that took its place.
    unit: kPa
    formula: if(floor == "dry", gamma, gamma - 9.81[kN/m^3]) * H
parts:
  relief: {ask: By how much does the total stress on the floor fall?}
  spot:
    kind: drawing
    ask: Plot that fall against the depth.
    x: {label: Fall in stress, unit: kPa, range: [0, "100[kPa]"]}
    y: {label: Depth, unit: m, range: [0, "5[m]"], reverse: true}
    draw: {floor: {shape: point, x: relief, y: H}}
figures:
  pit: {kind: image, alt: A pit with upright sides., with: {name: pit.png}}
','029fed3564321575e0a2783c1320fb3addc5fa396be065e5d68b42f1020aedae',1,'f67f6029661c4840a504a1d5685f4b64');
CREATE TABLE "authoring_audit_images" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "audit_id" char(32) NOT NULL REFERENCES "authoring_audit" ("id") DEFERRABLE INITIALLY DEFERRED, "image_id" bigint NOT NULL REFERENCES "problems_image" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "authoring_audit_images" VALUES(1,'9d3192a56a4d44519247d011791650fa',1);
CREATE TABLE "authoring_draft" ("id" char(32) NOT NULL PRIMARY KEY, "source" text NOT NULL, "previewed" text NOT NULL, "title" varchar(200) NOT NULL, "version" integer unsigned NOT NULL CHECK ("version" >= 0), "saved_at" datetime NOT NULL, "course_id" bigint NULL REFERENCES "courses_course" ("id") DEFERRABLE INITIALLY DEFERRED, "owner_id" bigint NOT NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED, "problem_id" bigint NULL REFERENCES "problems_problem" ("id") DEFERRABLE INITIALLY DEFERRED, "rival_of_id" char(32) NULL REFERENCES "authoring_draft" ("id") DEFERRABLE INITIALLY DEFERRED, "saved_by_id" bigint NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "authoring_draft" VALUES('f67f6029661c4840a504a1d5685f4b64','format: 1
id: effective-stress/trial-pit
title: The floor of a trial pit
given:
  H: {label: depth of the pit, unit: m, range: [2.05, 4.5], step: 0.01}
  gamma: {label: unit weight, unit: kN/m^3, choices: [17.5, 18.4, 19.2, 20.6]}
  floor: {choices: {dry: stays dry, flooded: fills with water}}
statement: A pit {{ H }} deep is dug in clay that weighs {{ gamma }}. It {{ floor }}.
steps:
  relief:
    say: Weigh the clay that was dug out, less any water that took its place.
    unit: kPa
    formula: if(floor == "dry", gamma, gamma - 9.81[kN/m^3]) * H
parts:
  relief: {ask: By how much does the total stress on the floor fall?}
  spot:
    kind: drawing
    ask: Plot that fall against the depth.
    x: {label: Fall in stress, unit: kPa, range: [0, "100[kPa]"]}
    y: {label: Depth, unit: m, range: [0, "5[m]"], reverse: true}
    draw: {floor: {shape: point, x: relief, y: H}}
figures:
  pit: {kind: image, alt: A pit with upright sides., with: {name: pit.png}}
minutes: [unfinished','','The floor of a trial pit',2,'2025-03-03 09:00:00',NULL,1,1,NULL,1);
CREATE TABLE "authoring_draft_images" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "draft_id" char(32) NOT NULL REFERENCES "authoring_draft" ("id") DEFERRABLE INITIALLY DEFERRED, "image_id" bigint NOT NULL REFERENCES "problems_image" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "authoring_draft_images" VALUES(1,'f67f6029661c4840a504a1d5685f4b64',1);
CREATE TABLE "authoring_presence" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "tab" varchar(32) NOT NULL, "seen_at" datetime NOT NULL, "draft_id" char(32) NOT NULL REFERENCES "authoring_draft" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" bigint NOT NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_presence_per_tab" UNIQUE ("draft_id", "user_id", "tab"));
CREATE TABLE "courses_assignment" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "slug" varchar(50) NOT NULL, "title" varchar(200) NOT NULL, "instructions" text NOT NULL, "published" bool NOT NULL, "units" varchar(2) NOT NULL, "opens_at" datetime NOT NULL, "closes_at" datetime NULL, "late_hours" smallint unsigned NOT NULL CHECK ("late_hours" >= 0), "late_penalty" smallint unsigned NOT NULL CHECK ("late_penalty" >= 0), "time_limit" smallint unsigned NULL CHECK ("time_limit" >= 0), "feedback" varchar(9) NOT NULL, "tries" smallint unsigned NULL CHECK ("tries" >= 0), "try_penalty" smallint unsigned NOT NULL CHECK ("try_penalty" >= 0), "carried_credit" smallint unsigned NOT NULL CHECK ("carried_credit" >= 0), "hints" bool NOT NULL, "hint_cost" smallint unsigned NOT NULL CHECK ("hint_cost" >= 0), "steps" bool NOT NULL, "steps_cost" smallint unsigned NOT NULL CHECK ("steps_cost" >= 0), "release" varchar(9) NOT NULL, "created_at" datetime NOT NULL, "course_id" bigint NOT NULL REFERENCES "courses_course" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_assignment_per_slug" UNIQUE ("course_id", "slug"));
INSERT INTO "courses_assignment" VALUES(1,'sheet','sheet','',1,'si','2025-03-03 09:00:00','2025-03-07 09:00:00',48,20,NULL,'immediate',3,10,75,1,15,1,25,'automatic','2025-03-03 09:00:00',1);
INSERT INTO "courses_assignment" VALUES(2,'test','test','',1,'si','2025-03-03 09:00:00','2025-03-07 09:00:00',0,20,30,'withheld',3,0,100,0,0,0,0,'automatic','2025-03-03 09:00:00',1);
INSERT INTO "courses_assignment" VALUES(3,'feet','feet','',1,'us','2025-03-03 09:00:00','2025-03-07 09:00:00',0,20,NULL,'immediate',3,0,100,0,0,0,0,'automatic','2025-03-03 09:00:00',2);
CREATE TABLE "courses_candidate" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "revision_id" bigint NOT NULL REFERENCES "problems_revision" ("id") DEFERRABLE INITIALLY DEFERRED, "item_id" bigint NOT NULL REFERENCES "courses_item" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "courses_candidate" VALUES(1,3,1);
INSERT INTO "courses_candidate" VALUES(2,4,2);
INSERT INTO "courses_candidate" VALUES(3,1,3);
INSERT INTO "courses_candidate" VALUES(4,8,4);
INSERT INTO "courses_candidate" VALUES(5,5,5);
INSERT INTO "courses_candidate" VALUES(6,6,5);
INSERT INTO "courses_candidate" VALUES(7,7,5);
INSERT INTO "courses_candidate" VALUES(8,5,6);
INSERT INTO "courses_candidate" VALUES(9,6,6);
INSERT INTO "courses_candidate" VALUES(10,7,6);
INSERT INTO "courses_candidate" VALUES(11,3,7);
CREATE TABLE "courses_classlistupload" ("id" char(32) NOT NULL PRIMARY KEY, "name" varchar(255) NOT NULL, "content" BLOB NOT NULL, "created_at" datetime NOT NULL, "sent_by_id" bigint NOT NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED, "course_id" bigint NOT NULL REFERENCES "courses_course" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "courses_classlistupload" VALUES('9b6a8a4ab05f47e0b7ba4f557ae42fe1','class.csv',X'53747564656E742049442C4E616D652C456D61696C0A3030372C41646120E1BB8C6B61666F722C61646140756E692E6578616D706C650A3030382C426F204C696E6471766973742C626F40756E692E6578616D706C650A3030392CC387656C696B2044656D69722C63656C696B40756E692E6578616D706C650A3031302C4E6F7420426567756E2C6E657740756E692E6578616D706C650A','2025-03-03 09:00:00',1,1);
CREATE TABLE "courses_column" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "url" varchar(1000) NOT NULL, "assignment_id" bigint NOT NULL REFERENCES "courses_assignment" ("id") DEFERRABLE INITIALLY DEFERRED, "context_id" bigint NOT NULL REFERENCES "courses_context" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_column_per_address" UNIQUE ("context_id", "assignment_id", "url"));
INSERT INTO "courses_column" VALUES(1,'https://lms.example/columns/1',1,1);
CREATE TABLE "courses_context" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "deployment" varchar(255) NOT NULL, "key" varchar(255) NOT NULL, "title" varchar(200) NOT NULL, "members_url" varchar(1000) NOT NULL, "columns_url" varchar(1000) NOT NULL, "scopes" text NOT NULL CHECK ((JSON_VALID("scopes") OR "scopes" IS NULL)), "list_wanted" bool NOT NULL, "list_tried_at" datetime NULL, "list_error" text NOT NULL, "people_changed_at" datetime NOT NULL, "course_id" bigint NOT NULL REFERENCES "courses_course" ("id") DEFERRABLE INITIALLY DEFERRED, "platform_id" bigint NOT NULL REFERENCES "courses_platform" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_course_per_context" UNIQUE ("platform_id", "deployment", "key"));
INSERT INTO "courses_context" VALUES(1,'1','soils','','','','[]',0,NULL,'','2025-03-13 10:11:00',1,1);
CREATE TABLE "courses_course" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "code" varchar(32) NOT NULL, "title" varchar(200) NOT NULL, "join_code" varchar(9) NOT NULL UNIQUE, "join_code_open" bool NOT NULL, "time_zone" varchar(64) NOT NULL, "units" varchar(2) NOT NULL, "number_style" varchar(5) NOT NULL, "created_at" datetime NOT NULL);
INSERT INTO "courses_course" VALUES(1,'CIV201','Soils','DAVF-ANAC',1,'Europe/London','si','any','2025-03-03 09:00:00');
INSERT INTO "courses_course" VALUES(2,'CE340','Foundations','UTC4-9ERT',1,'UTC','us','any','2025-03-03 09:00:00');
CREATE TABLE "courses_extension" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "closes_at" datetime NULL, "extra_minutes" smallint unsigned NOT NULL CHECK ("extra_minutes" >= 0), "reason" varchar(200) NOT NULL, "assignment_id" bigint NOT NULL REFERENCES "courses_assignment" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" bigint NOT NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_extension_each" UNIQUE ("assignment_id", "user_id"));
INSERT INTO "courses_extension" VALUES(1,'2025-03-09 09:00:00',0,'Ill',1,4);
CREATE TABLE "courses_handedlink" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "taken_by" varchar(150) NOT NULL, "taken_at" datetime NOT NULL, "user_id" bigint NOT NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "courses_handedlink" VALUES(1,'Dr Lee','2025-03-03 09:00:00',3);
CREATE TABLE "courses_identity" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "issuer" varchar(255) NOT NULL, "subject" varchar(255) NOT NULL, "may_enter" bool NOT NULL, "name" varchar(150) NOT NULL, "email" varchar(254) NOT NULL, "number" varchar(64) NOT NULL, "user_id" bigint NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_identity_per_subject" UNIQUE ("issuer", "subject"));
INSERT INTO "courses_identity" VALUES(1,'https://lms.example','person-2',1,'','','',2);
CREATE TABLE "courses_invitation" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "email" varchar(254) NOT NULL, "role" varchar(9) NOT NULL, "created_at" datetime NOT NULL, "course_id" bigint NULL REFERENCES "courses_course" ("id") DEFERRABLE INITIALLY DEFERRED, "invited_by_id" bigint NOT NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "courses_invitation" VALUES(1,'assistant@uni.example','assistant','2025-03-03 09:00:00',1,1);
CREATE TABLE "courses_item" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "position" smallint unsigned NOT NULL CHECK ("position" >= 0), "weight" real NOT NULL, "assignment_id" bigint NOT NULL REFERENCES "courses_assignment" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "courses_item" VALUES(1,1,10.0,1);
INSERT INTO "courses_item" VALUES(2,2,10.0,1);
INSERT INTO "courses_item" VALUES(3,3,2.0,1);
INSERT INTO "courses_item" VALUES(4,4,3.0,1);
INSERT INTO "courses_item" VALUES(5,1,7.0,2);
INSERT INTO "courses_item" VALUES(6,2,7.0,2);
INSERT INTO "courses_item" VALUES(7,1,10.0,3);
CREATE TABLE "courses_launch" ("nonce" varchar(64) NOT NULL PRIMARY KEY, "message" text NULL CHECK ((JSON_VALID("message") OR "message" IS NULL)), "made_at" datetime NOT NULL, "platform_id" bigint NOT NULL REFERENCES "courses_platform" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "courses_likeness" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "other" varchar(200) NOT NULL, "problem_id" bigint NOT NULL REFERENCES "problems_problem" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_likeness_per_pair" UNIQUE ("problem_id", "other"));
INSERT INTO "courses_likeness" VALUES(1,'shear-strength/shear-box-on-dry-sand',2);
CREATE TABLE "courses_membership" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "role" varchar(9) NOT NULL, "joined_at" datetime NOT NULL, "chosen_at" datetime NOT NULL, "student_id" varchar(64) NOT NULL, "username" varchar(254) NOT NULL, "identities" text NOT NULL CHECK ((JSON_VALID("identities") OR "identities" IS NULL)), "listed" bool NOT NULL, "emailed_at" datetime NULL, "course_id" bigint NOT NULL REFERENCES "courses_course" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" bigint NOT NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_role_per_course" UNIQUE ("user_id", "course_id"));
INSERT INTO "courses_membership" VALUES(1,'lecturer','2025-03-03 09:00:00','2025-03-03 09:00:00','','','{}',0,NULL,1,1);
INSERT INTO "courses_membership" VALUES(2,'lecturer','2025-03-03 09:00:00','2025-03-03 09:00:00','','','{}',0,NULL,2,1);
INSERT INTO "courses_membership" VALUES(3,'student','2025-03-03 09:00:00','2025-03-13 10:11:00','007','','{}',1,NULL,1,2);
INSERT INTO "courses_membership" VALUES(4,'student','2025-03-03 09:00:00','2025-03-03 09:00:00','008','','{}',1,NULL,1,3);
INSERT INTO "courses_membership" VALUES(5,'student','2025-03-03 09:00:00','2025-03-03 09:00:00','009','','{}',1,NULL,1,4);
INSERT INTO "courses_membership" VALUES(6,'student','2025-03-03 09:00:00','2025-03-03 09:00:00','010','','{}',1,NULL,1,5);
INSERT INTO "courses_membership" VALUES(7,'student','2025-03-03 09:00:00','2025-03-03 09:00:00','','','{}',0,NULL,2,6);
CREATE TABLE "courses_participant" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "role" varchar(9) NOT NULL, "active" bool NOT NULL, "context_id" bigint NOT NULL REFERENCES "courses_context" ("id") DEFERRABLE INITIALLY DEFERRED, "identity_id" bigint NOT NULL REFERENCES "courses_identity" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_place_per_context" UNIQUE ("context_id", "identity_id"));
INSERT INTO "courses_participant" VALUES(1,'student',1,1,1);
CREATE TABLE "courses_platform" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL, "issuer" varchar(255) NOT NULL, "client_id" varchar(255) NOT NULL, "deployments" text NOT NULL, "login_url" varchar(1000) NOT NULL, "token_url" varchar(1000) NOT NULL, "keys_url" varchar(1000) NOT NULL, "audience" varchar(1000) NOT NULL, "sites" text NOT NULL, "enabled" bool NOT NULL, "keys" text NOT NULL CHECK ((JSON_VALID("keys") OR "keys" IS NULL)), "keys_fetched_at" datetime NULL, CONSTRAINT "one_platform_per_client" UNIQUE ("issuer", "client_id"));
INSERT INTO "courses_platform" VALUES(1,'LMS','https://lms.example','c','1','https://lms.example/login_url','https://lms.example/token_url','https://lms.example/keys_url','','https://lms.example',1,'[]',NULL);
CREATE TABLE "courses_sitting" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "started_at" datetime NOT NULL, "assignment_id" bigint NOT NULL REFERENCES "courses_assignment" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" bigint NOT NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_sitting_each" UNIQUE ("assignment_id", "user_id"));
INSERT INTO "courses_sitting" VALUES(1,'2025-03-03 09:18:00',2,2);
INSERT INTO "courses_sitting" VALUES(2,'2025-03-03 09:26:00',2,3);
CREATE TABLE "courses_tally" ("key" varchar(40) NOT NULL PRIMARY KEY, "count" integer unsigned NOT NULL CHECK ("count" >= 0), "ends_at" datetime NOT NULL);
CREATE TABLE "courses_toolkey" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "private" text NOT NULL, "public" text NOT NULL);
INSERT INTO "courses_toolkey" VALUES(1,'not a real key','not a real key');
CREATE TABLE "courses_user" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "password" varchar(128) NOT NULL, "last_login" datetime NULL, "username" varchar(254) NOT NULL UNIQUE, "email" varchar(254) NOT NULL, "name" varchar(150) NOT NULL, "is_active" bool NOT NULL, "is_administrator" bool NOT NULL, "may_create_courses" bool NOT NULL, "self_registered" bool NOT NULL, "units" varchar(2) NOT NULL, "number_style" varchar(5) NOT NULL, "reset_asked_at" datetime NULL, "joined_at" datetime NOT NULL, "origin_id" bigint NULL REFERENCES "courses_course" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "courses_user" VALUES(1,'pbkdf2_sha256$1000000$vl4waOiCqpCDuHNGlG190p$3YuDfRtnOFnn1ZTZjLjL9Yk9UBrEkJJV6VCePB0RIfM=',NULL,'lee@uni.example','lee@uni.example','Dr Lee',1,1,1,0,'si','any',NULL,'2025-03-03 09:00:00',NULL);
INSERT INTO "courses_user" VALUES(2,'pbkdf2_sha256$1000000$2FyZQxHrT5weiYTYHhGEs2$Tuzw7ILypIEux+K0/jWts6mjvcoQPHIHnK2uqLaz2Ns=',NULL,'ada@uni.example','ada@uni.example','Ada Ọkafor',1,0,0,0,'si','any',NULL,'2025-03-03 09:00:00',1);
INSERT INTO "courses_user" VALUES(3,'pbkdf2_sha256$1000000$hmjOvVV3ZtTEJMOPL66txA$Sdq9ho9a60C0pCoYJKiWZAC004gpUVWkBHQE2PK9D1E=',NULL,'bo@uni.example','bo@uni.example','Bo Lindqvist',1,0,0,0,'si','any',NULL,'2025-03-03 09:00:00',1);
INSERT INTO "courses_user" VALUES(4,'pbkdf2_sha256$1000000$i8l3rmblx23O991rToqp7S$C55Ddq4a/Pw+EscHFmGJDi7UYQFzbJX0VX/Kl+L+nm4=',NULL,'celik@uni.example','celik@uni.example','Çelik Demir',1,0,0,0,'si','any',NULL,'2025-03-03 09:00:00',1);
INSERT INTO "courses_user" VALUES(5,'!db214c0294af877c253352c63e8af027b9f5c300',NULL,'new@uni.example','new@uni.example','Not Begun',1,0,0,0,'si','any',NULL,'2025-03-03 09:00:00',1);
INSERT INTO "courses_user" VALUES(6,'pbkdf2_sha256$1000000$Rwje3kfhI78HundZ4ED4wp$QC6j26VaXmEHJ94h2k+cHPaBGpkitJcyhbrDXcdFmLw=',NULL,'di@uni.example','di@uni.example','Di',1,0,0,0,'si','any',NULL,'2025-03-03 09:00:00',2);
CREATE TABLE "django_content_type" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "app_label" varchar(100) NOT NULL, "model" varchar(100) NOT NULL);
INSERT INTO "django_content_type" VALUES(1,'authoring','audit');
INSERT INTO "django_content_type" VALUES(2,'authoring','draft');
INSERT INTO "django_content_type" VALUES(3,'authoring','presence');
INSERT INTO "django_content_type" VALUES(4,'grading','bookmark');
INSERT INTO "django_content_type" VALUES(5,'grading','drawnfigure');
INSERT INTO "django_content_type" VALUES(6,'grading','ledger');
INSERT INTO "django_content_type" VALUES(7,'grading','answersheet');
INSERT INTO "django_content_type" VALUES(8,'grading','attempt');
INSERT INTO "django_content_type" VALUES(9,'grading','aid');
INSERT INTO "django_content_type" VALUES(10,'grading','finding');
INSERT INTO "django_content_type" VALUES(11,'grading','job');
INSERT INTO "django_content_type" VALUES(12,'grading','markchange');
INSERT INTO "django_content_type" VALUES(13,'grading','mockpaper');
INSERT INTO "django_content_type" VALUES(14,'grading','mockquestion');
INSERT INTO "django_content_type" VALUES(15,'grading','openedsolution');
INSERT INTO "django_content_type" VALUES(16,'grading','override');
INSERT INTO "django_content_type" VALUES(17,'grading','printout');
INSERT INTO "django_content_type" VALUES(18,'grading','printedsheet');
INSERT INTO "django_content_type" VALUES(19,'grading','printedfigure');
INSERT INTO "django_content_type" VALUES(20,'grading','report');
INSERT INTO "django_content_type" VALUES(21,'grading','sentmark');
INSERT INTO "django_content_type" VALUES(22,'grading','stepcheck');
INSERT INTO "django_content_type" VALUES(23,'grading','submission');
INSERT INTO "django_content_type" VALUES(24,'grading','answer');
INSERT INTO "django_content_type" VALUES(25,'grading','writtenmark');
INSERT INTO "django_content_type" VALUES(26,'courses','user');
INSERT INTO "django_content_type" VALUES(27,'courses','assignment');
INSERT INTO "django_content_type" VALUES(28,'courses','candidate');
INSERT INTO "django_content_type" VALUES(29,'courses','classlistupload');
INSERT INTO "django_content_type" VALUES(30,'courses','column');
INSERT INTO "django_content_type" VALUES(31,'courses','context');
INSERT INTO "django_content_type" VALUES(32,'courses','course');
INSERT INTO "django_content_type" VALUES(33,'courses','extension');
INSERT INTO "django_content_type" VALUES(34,'courses','handedlink');
INSERT INTO "django_content_type" VALUES(35,'courses','identity');
INSERT INTO "django_content_type" VALUES(36,'courses','invitation');
INSERT INTO "django_content_type" VALUES(37,'courses','item');
INSERT INTO "django_content_type" VALUES(38,'courses','launch');
INSERT INTO "django_content_type" VALUES(39,'courses','likeness');
INSERT INTO "django_content_type" VALUES(40,'courses','membership');
INSERT INTO "django_content_type" VALUES(41,'courses','participant');
INSERT INTO "django_content_type" VALUES(42,'courses','platform');
INSERT INTO "django_content_type" VALUES(43,'courses','sitting');
INSERT INTO "django_content_type" VALUES(44,'courses','tally');
INSERT INTO "django_content_type" VALUES(45,'courses','toolkey');
INSERT INTO "django_content_type" VALUES(46,'problems','image');
INSERT INTO "django_content_type" VALUES(47,'problems','problem');
INSERT INTO "django_content_type" VALUES(48,'problems','revision');
INSERT INTO "django_content_type" VALUES(49,'auth','permission');
INSERT INTO "django_content_type" VALUES(50,'auth','group');
INSERT INTO "django_content_type" VALUES(51,'contenttypes','contenttype');
INSERT INTO "django_content_type" VALUES(52,'sessions','session');
CREATE TABLE "django_migrations" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "app" varchar(255) NOT NULL, "name" varchar(255) NOT NULL, "applied" datetime NOT NULL);
INSERT INTO "django_migrations" VALUES(1,'contenttypes','0001_initial','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(2,'contenttypes','0002_remove_content_type_name','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(3,'auth','0001_initial','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(4,'auth','0002_alter_permission_name_max_length','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(5,'auth','0003_alter_user_email_max_length','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(6,'auth','0004_alter_user_username_opts','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(7,'auth','0005_alter_user_last_login_null','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(8,'auth','0006_require_contenttypes_0002','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(9,'auth','0007_alter_validators_add_error_messages','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(10,'auth','0008_alter_user_username_max_length','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(11,'auth','0009_alter_user_last_name_max_length','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(12,'auth','0010_alter_group_name_max_length','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(13,'auth','0011_update_proxy_permissions','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(14,'auth','0012_alter_user_first_name_max_length','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(15,'courses','0001_initial','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(16,'problems','0001_initial','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(17,'courses','0002_initial','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(18,'grading','0001_initial','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(19,'authoring','0001_initial','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(20,'authoring','0002_initial','2025-03-03 09:00:00');
INSERT INTO "django_migrations" VALUES(21,'sessions','0001_initial','2025-03-03 09:00:00');
CREATE TABLE "django_session" ("session_key" varchar(40) NOT NULL PRIMARY KEY, "session_data" text NOT NULL, "expire_date" datetime NOT NULL);
CREATE TABLE "grading_aid" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "part" varchar(40) NOT NULL, "kind" varchar(5) NOT NULL, "step" text NOT NULL, "number" smallint unsigned NOT NULL CHECK ("number" >= 0), "helps" text NOT NULL CHECK ((JSON_VALID("helps") OR "helps" IS NULL)), "cost" smallint unsigned NOT NULL CHECK ("cost" >= 0), "taken_at" datetime NOT NULL, "attempt_id" char(32) NOT NULL REFERENCES "grading_attempt" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "each_aid_once" UNIQUE ("attempt_id", "part", "kind", "number"));
INSERT INTO "grading_aid" VALUES(1,'Q','hint','q_0',1,'["Q", "each"]',15,'2025-03-03 09:10:00','7b3f152cb1f9467bb2283ed79bc4ddc6');
INSERT INTO "grading_aid" VALUES(2,'Q','steps','',1,'["Q", "each"]',25,'2025-03-03 09:11:00','7b3f152cb1f9467bb2283ed79bc4ddc6');
INSERT INTO "grading_aid" VALUES(3,'sigma','hint','sigma',1,'["sigma"]',0,'2025-03-13 10:11:00','fa88b9044bfe4694b2ccdf504fe6b227');
CREATE TABLE "grading_answer" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "part" varchar(40) NOT NULL, "typed" text NOT NULL CHECK ((JSON_VALID("typed") OR "typed" IS NULL)), "verdict" varchar(12) NOT NULL, "score" real NOT NULL, "carried" real NOT NULL, "restated" bool NOT NULL, "marked" bool NOT NULL, "uses_try" bool NOT NULL, "identity" text NOT NULL, "read_as" text NOT NULL, "feedback" text NOT NULL, "cells" text NOT NULL CHECK ((JSON_VALID("cells") OR "cells" IS NULL)), "mistake" varchar(20) NOT NULL, "attempt_id" char(32) NOT NULL REFERENCES "grading_attempt" ("id") DEFERRABLE INITIALLY DEFERRED, "submission_id" bigint NOT NULL REFERENCES "grading_submission" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "grading_answer" VALUES(1,'sigma','["146.1 kPa"]','correct',1.0,0.0,0,1,0,'146100','146.1 kPa','','[]','','e0a12b949f0347b297dc0c2c8da30368',1);
INSERT INTO "grading_answer" VALUES(2,'effective','["69.15 kPa"]','correct',1.0,0.0,0,1,0,'69150','69.15 kPa','','[]','','e0a12b949f0347b297dc0c2c8da30368',1);
INSERT INTO "grading_answer" VALUES(3,'K0','["1 - sin(phi'')"]','correct',1.0,0.0,0,1,0,'1 - sin(phi'')','1 - sin(phi'')','','[]','','e0a12b949f0347b297dc0c2c8da30368',1);
INSERT INTO "grading_answer" VALUES(4,'flood','["rightone"]','correct',1.0,0.0,0,1,0,'rightone','It stays the same.','','[]','','e0a12b949f0347b297dc0c2c8da30368',1);
INSERT INTO "grading_answer" VALUES(5,'readings','["19.62", "37.26", "37.77", "71.73", "37.96", "72.10"]','correct',1.0,0.0,0,1,0,'19620 37770 37960 37260 71730 72100','19.62, 37.26; 37.77, 71.73; 37.96, 72.10','','["correct", "correct", "correct", "correct", "correct", "correct"]','','e0a12b949f0347b297dc0c2c8da30368',1);
INSERT INTO "grading_answer" VALUES(6,'why','["Pumping lowers the pore pressure. The grains take over the load."]','pending',0.0,0.0,0,1,0,'Pumping lowers the pore pressure. The grains take over the load.','','This is marked against a checklist.','[]','','e0a12b949f0347b297dc0c2c8da30368',1);
INSERT INTO "grading_answer" VALUES(7,'K_1','["0.1982"]','correct',1.0,0.0,0,1,0,'0.1982','0.1982','','[]','','c512dfa5aaaa4327af79d5ba98af88f8',2);
INSERT INTO "grading_answer" VALUES(8,'diagram','["soil: (0, 0) (10.016, 3.1) (32.844, 3.1) (50.562, 7.3) | water: (0, 0) (0, 3.1) (41.202, 7.3)"]','correct',1.0,0.0,0,1,0,'a266f00359d73d95fd1b4c33482c869c','soil: (0, 0) (10.016, 3.1) (32.844, 3.1) (50.562, 7.3) | water: (0, 0) (0, 3.1) (41.202, 7.3)','','[]','','c512dfa5aaaa4327af79d5ba98af88f8',2);
INSERT INTO "grading_answer" VALUES(9,'P','["190.7 kN/m"]','correct',1.0,0.0,0,1,0,'190700','190.7 kN/m','','[]','','c512dfa5aaaa4327af79d5ba98af88f8',2);
INSERT INTO "grading_answer" VALUES(10,'relief','["41.65 kPa"]','correct',1.0,0.0,0,1,0,'41650','41.65 kPa','','[]','','5c11338cde354d539e92334f789495f8',3);
INSERT INTO "grading_answer" VALUES(11,'spot','["floor: (41.649, 3.86)"]','correct',1.0,0.0,0,1,0,'54afc8e9aba037cb6b11ebffb90a0181','floor: (41.649, 3.86)','','[]','','5c11338cde354d539e92334f789495f8',3);
INSERT INTO "grading_answer" VALUES(12,'sigma','["1,250"]','unreadable',0.0,0.0,0,0,0,'','','&quot;1,250&quot; is ambiguous. Write 1250 if the comma marks thousands, or 1.250 for a decimal.','[]','','5f48480893a4427a8a812fb70aa90e29',4);
INSERT INTO "grading_answer" VALUES(13,'K0','["1 + sin(phi)"]','incorrect',0.0,0.0,0,1,0,'1 + sin(phi'')','1 + sin(phi'')','','[]','','5f48480893a4427a8a812fb70aa90e29',4);
INSERT INTO "grading_answer" VALUES(14,'sigma','["127.70"]','incorrect',0.0,0.0,0,1,0,'127700','127.70 kPa','','[]','','5f48480893a4427a8a812fb70aa90e29',5);
INSERT INTO "grading_answer" VALUES(15,'effective','["77.17 kN/m\u00b2"]','carried',1.0,1.0,0,1,0,'77170','77.17 kN/m²','This follows from your earlier answers, so the method is right.','[]','','5f48480893a4427a8a812fb70aa90e29',5);
INSERT INTO "grading_answer" VALUES(16,'why','["\u03c3\u2032 rises,\r\nas ''u'' falls."]','pending',0.0,0.0,0,1,0,'σ′ rises, as ''u'' falls.','','This is marked against a checklist.','[]','','5f48480893a4427a8a812fb70aa90e29',5);
INSERT INTO "grading_answer" VALUES(17,'K_1','["0.39996"]','incorrect',0.0,0.0,0,1,0,'0.39996','0.39996','','[]','','ed2846c1446648eeab4cd29cf3c8fc1e',6);
INSERT INTO "grading_answer" VALUES(18,'diagram','["soil: (0, 0) (22.4, 3.84) (35.616, 3.84) (52.734, 8.04) | water: (0, 0) (0, 3.84) (41.202, 8.04)"]','incorrect',0.375,0.0,0,1,0,'7c38824d0d980b389322081f92f8a6f9','soil: (0, 0) (22.4, 3.84) (35.616, 3.84) (52.734, 8.04) | water: (0, 0) (0, 3.84) (41.202, 8.04)','Soil: it is off from point 1 to 2 and from point 3 to 4. Water: no stretch of it is right yet.','[]','','ed2846c1446648eeab4cd29cf3c8fc1e',6);
INSERT INTO "grading_answer" VALUES(19,'P','["190.44 kN/m"]','incorrect',0.0,0.0,0,1,0,'190440','190.44 kN/m','Below the water table, use the buoyant unit weight.','[]','listed:8861a8b1b253','ed2846c1446648eeab4cd29cf3c8fc1e',6);
INSERT INTO "grading_answer" VALUES(20,'K_1','["0.3333"]','correct',1.0,0.0,0,1,0,'0.3333','0.3333','','[]','','ed2846c1446648eeab4cd29cf3c8fc1e',7);
INSERT INTO "grading_answer" VALUES(21,'Q','["3685.5 kN"]','incorrect',0.0,0.0,0,1,0,'3685500','3685.5 kN','','[]','','7b3f152cb1f9467bb2283ed79bc4ddc6',8);
INSERT INTO "grading_answer" VALUES(22,'each','["366 kN"]','incorrect',0.0,0.0,0,1,0,'366000','366 kN','','[]','','7b3f152cb1f9467bb2283ed79bc4ddc6',8);
INSERT INTO "grading_answer" VALUES(23,'Q','["2457 kN"]','correct',1.0,0.0,0,1,0,'2457000','2457 kN','','[]','','7b3f152cb1f9467bb2283ed79bc4ddc6',12);
INSERT INTO "grading_answer" VALUES(24,'each','["244.0 kN"]','correct',1.0,0.0,0,1,0,'244000','244.0 kN','','[]','','7b3f152cb1f9467bb2283ed79bc4ddc6',12);
INSERT INTO "grading_answer" VALUES(25,'Q','["2477.3 kN"]','correct',1.0,0.0,0,1,0,'2477300','2477.3 kN','','[]','','c063218148514df08d3318ae250947cd',13);
INSERT INTO "grading_answer" VALUES(26,'each','["229.42 kN"]','incorrect',0.0,0.0,0,1,0,'229420','229.42 kN','','[]','','c063218148514df08d3318ae250947cd',13);
INSERT INTO "grading_answer" VALUES(27,'sigma','["2229 lb/ft^2"]','correct',1.0,0.0,0,1,0,'106725.097267','2229 lb/ft²','','[]','','02b66262d26547019494086901e3d4a9',14);
INSERT INTO "grading_answer" VALUES(28,'effective','["1118 lb/ft^2"]','correct',1.0,0.0,0,1,0,'53530.12954','1118 lb/ft²','','[]','','02b66262d26547019494086901e3d4a9',14);
INSERT INTO "grading_answer" VALUES(29,'K0','["1 - sin(phi'')"]','correct',1.0,0.0,0,1,0,'1 - sin(phi'')','1 - sin(phi'')','','[]','','02b66262d26547019494086901e3d4a9',14);
INSERT INTO "grading_answer" VALUES(30,'flood','["rightone"]','correct',1.0,0.0,0,1,0,'rightone','It stays the same.','','[]','','02b66262d26547019494086901e3d4a9',14);
INSERT INTO "grading_answer" VALUES(31,'readings','["312.0", "626.0", "374.4", "751.2", "649.0", "1302"]','correct',1.0,0.0,0,1,0,'14938.6408019 17926.3689622 31074.2880782 29973.0421217 35967.650546 62340.0971924','312.0, 626.0; 374.4, 751.2; 649.0, 1302','','["correct", "correct", "correct", "correct", "correct", "correct"]','','02b66262d26547019494086901e3d4a9',14);
INSERT INTO "grading_answer" VALUES(32,'why','["Pumping lowers the pore pressure. The grains take over the load."]','pending',0.0,0.0,0,1,0,'Pumping lowers the pore pressure. The grains take over the load.','','This is marked against a checklist.','[]','','02b66262d26547019494086901e3d4a9',14);
INSERT INTO "grading_answer" VALUES(33,'e','["0.44592"]','incorrect',0.0,0.0,0,1,0,'0.44592','0.44592','','[]','','012205cbc2bf491d850f768f834fb996',15);
INSERT INTO "grading_answer" VALUES(34,'S','["73.56 %"]','incorrect',0.0,0.0,0,1,0,'0.7356','73.56 %','','[]','','012205cbc2bf491d850f768f834fb996',15);
INSERT INTO "grading_answer" VALUES(35,'w_sat','["16.644 %"]','carried',1.0,1.0,0,1,0,'0.16644','16.644 %','This follows from your earlier answers, so the method is right.','[]','','012205cbc2bf491d850f768f834fb996',15);
INSERT INTO "grading_answer" VALUES(36,'Ka','["(1 - sin(phi'')) / (1 + sin(phi''))"]','correct',1.0,0.0,0,1,0,'(1 - sin(phi''))/(1 + sin(phi''))','(1 - sin(phi''))/(1 + sin(phi''))','','[]','','25a19a04a9fe4092b853200969dad2f7',16);
INSERT INTO "grading_answer" VALUES(37,'p2','["55.59 kPa"]','correct',1.0,0.0,0,1,0,'55590','55.59 kPa','','[]','','25a19a04a9fe4092b853200969dad2f7',16);
INSERT INTO "grading_answer" VALUES(38,'D','["5.763 m"]','correct',1.0,0.0,0,1,0,'5.763','5.763 m','','[]','','25a19a04a9fe4092b853200969dad2f7',16);
INSERT INTO "grading_answer" VALUES(39,'F','["239.0 kN/m"]','correct',1.0,0.0,0,1,0,'239000','239.0 kN/m','','[]','','25a19a04a9fe4092b853200969dad2f7',16);
INSERT INTO "grading_answer" VALUES(40,'Ka','["(1.2 - sin(phi'')) / (1.2 + sin(phi''))"]','incorrect',0.0,0.0,0,1,0,'(1.2 - sin(phi''))/(1.2 + sin(phi''))','(1.2 - sin(phi''))/(1.2 + sin(phi''))','','[]','','9c1fd31d9b9b454cacbbd208f800b6bc',17);
INSERT INTO "grading_answer" VALUES(41,'p2','["46.296 kPa"]','incorrect',0.0,0.0,0,1,0,'46296','46.296 kPa','','[]','','9c1fd31d9b9b454cacbbd208f800b6bc',17);
INSERT INTO "grading_answer" VALUES(42,'D','["5.6304 m"]','incorrect',0.0,0.0,0,1,0,'5.6304','5.6304 m','','[]','','9c1fd31d9b9b454cacbbd208f800b6bc',17);
INSERT INTO "grading_answer" VALUES(43,'F','["159.36 kN/m"]','incorrect',0.0,0.0,0,1,0,'159360','159.36 kN/m','','[]','','9c1fd31d9b9b454cacbbd208f800b6bc',17);
INSERT INTO "grading_answer" VALUES(44,'e','["0.7449"]','correct',1.0,0.0,0,1,0,'0.7449','0.7449','','[]','','3f6951c4e1f9418fa8c5ec334252a48f',18);
INSERT INTO "grading_answer" VALUES(45,'S','["31.38 %"]','correct',1.0,0.0,0,1,0,'0.3138','31.38 %','','[]','','3f6951c4e1f9418fa8c5ec334252a48f',18);
INSERT INTO "grading_answer" VALUES(46,'w_sat','["27.09 %"]','correct',1.0,0.0,0,1,0,'0.2709','27.09 %','','[]','','3f6951c4e1f9418fa8c5ec334252a48f',18);
INSERT INTO "grading_answer" VALUES(47,'relief','["64.70 kPa"]','correct',1.0,0.0,0,1,0,'64700','64.70 kPa','','[]','','cb69b96b5eb94e9794692ac3e28b5161',19);
INSERT INTO "grading_answer" VALUES(48,'spot','["floor: (64.704, 3.37)"]','correct',1.0,0.0,0,1,0,'50a19e2cb3e455aaa45c0263d35aa3c8','floor: (64.704, 3.37)','','[]','','cb69b96b5eb94e9794692ac3e28b5161',19);
INSERT INTO "grading_answer" VALUES(49,'K_1','["0.2710"]','correct',1.0,0.0,0,1,0,'0.271','0.2710','','[]','','78a76b64d99b42a6bad7c9de8b693120',20);
INSERT INTO "grading_answer" VALUES(50,'diagram','["soil: (0, 0) (8.9427, 2) (17.49, 2) (29.545, 5.4) | water: (0, 0) (0, 2) (33.354, 5.4)"]','correct',1.0,0.0,0,1,0,'ebf7b8ed664dd72afa61c2acc2f6f40b','soil: (0, 0) (8.9427, 2) (17.49, 2) (29.545, 5.4) | water: (0, 0) (0, 2) (33.354, 5.4)','','[]','','78a76b64d99b42a6bad7c9de8b693120',20);
INSERT INTO "grading_answer" VALUES(51,'P','["88.90 kN/m"]','correct',1.0,0.0,0,1,0,'88900','88.90 kN/m','','[]','','78a76b64d99b42a6bad7c9de8b693120',20);
INSERT INTO "grading_answer" VALUES(52,'sigma','["113.76 kPa"]','incorrect',0.0,0.0,0,1,1,'113760','113.76 kPa','','[]','','fa88b9044bfe4694b2ccdf504fe6b227',21);
INSERT INTO "grading_answer" VALUES(53,'effective','["55.728 kPa"]','incorrect',0.0,0.0,0,1,1,'55728','55.728 kPa','','[]','','fa88b9044bfe4694b2ccdf504fe6b227',21);
INSERT INTO "grading_answer" VALUES(54,'K0','["1.2 - sin(phi'')"]','incorrect',0.0,0.0,0,1,1,'1.2 - sin(phi'')','1.2 - sin(phi'')','','[]','','fa88b9044bfe4694b2ccdf504fe6b227',21);
INSERT INTO "grading_answer" VALUES(55,'flood','["rightone"]','correct',1.0,0.0,0,1,1,'rightone','It stays the same.','','[]','','fa88b9044bfe4694b2ccdf504fe6b227',21);
INSERT INTO "grading_answer" VALUES(56,'readings','["13.776", "27", "20.832", "40.848", "36.144", "70.848"]','incorrect',0.0,0.0,0,1,1,'13776 20832 36144 27000 40848 70848','13.776, 27; 20.832, 40.848; 36.144, 70.848','0 of 6 cells earn marks.','["incorrect", "incorrect", "incorrect", "incorrect", "incorrect", "incorrect"]','','fa88b9044bfe4694b2ccdf504fe6b227',21);
INSERT INTO "grading_answer" VALUES(57,'why','["Pumping lowers the pore pressure. The grains take over the load."]','pending',0.0,0.0,0,1,1,'Pumping lowers the pore pressure. The grains take over the load.','','This is marked against a checklist.','[]','','fa88b9044bfe4694b2ccdf504fe6b227',21);
INSERT INTO "grading_answer" VALUES(58,'why','["0"]','self_marked',0.5,0.0,0,0,0,'','','The answer makes 1 of the 2 points.','[]','','fa88b9044bfe4694b2ccdf504fe6b227',24);
INSERT INTO "grading_answer" VALUES(59,'Q','["3091 kN"]','correct',1.0,0.0,0,1,1,'3091000','3091 kN','','[]','','6ca767b05df1467ca82f5e84afcb106a',25);
INSERT INTO "grading_answer" VALUES(60,'each','["398.0 kN"]','correct',1.0,0.0,0,1,1,'398000','398.0 kN','','[]','','6ca767b05df1467ca82f5e84afcb106a',25);
INSERT INTO "grading_answer" VALUES(61,'sigma','["183.4 kPa"]','correct',1.0,0.0,0,1,0,'183400','183.4 kPa','','[]','','7028d110e5a9492a9f4a7fd568c0f28a',26);
INSERT INTO "grading_answer" VALUES(62,'K0','["1"]','incorrect',0.0,0.0,0,1,0,'1','1','','[]','','7028d110e5a9492a9f4a7fd568c0f28a',26);
CREATE TABLE "grading_answersheet" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(200) NOT NULL, "entries" text NOT NULL CHECK ((JSON_VALID("entries") OR "entries" IS NULL)), "assignment_id" bigint NOT NULL REFERENCES "courses_assignment" ("id") DEFERRABLE INITIALLY DEFERRED, "job_id" bigint NOT NULL UNIQUE REFERENCES "grading_job" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "grading_answersheet" VALUES(1,'paper.csv','[]',1,5);
INSERT INTO "grading_answersheet" VALUES(2,'more.csv','[[4, "009", [[1, "effective", 2, "text", "97.28 kPa", ""]]]]',1,6);
CREATE TABLE "grading_attempt" ("id" char(32) NOT NULL PRIMARY KEY, "number" integer unsigned NOT NULL CHECK ("number" >= 0), "units" varchar(2) NOT NULL, "seed" bigint NOT NULL, "givens" text NOT NULL CHECK ((JSON_VALID("givens") OR "givens" IS NULL)), "draft" text NOT NULL CHECK ((JSON_VALID("draft") OR "draft" IS NULL)), "unsent" text NOT NULL CHECK ((JSON_VALID("unsent") OR "unsent" IS NULL)), "earned" real NULL, "sealed" bool NOT NULL, "repeated" bool NOT NULL, "aided" bool NOT NULL, "started_at" datetime NOT NULL, "course_id" bigint NULL REFERENCES "courses_course" ("id") DEFERRABLE INITIALLY DEFERRED, "item_id" bigint NULL REFERENCES "courses_item" ("id") DEFERRABLE INITIALLY DEFERRED, "problem_id" bigint NOT NULL REFERENCES "problems_problem" ("id") DEFERRABLE INITIALLY DEFERRED, "revision_id" bigint NOT NULL REFERENCES "problems_revision" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" bigint NOT NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_attempt_per_item" UNIQUE ("user_id", "item_id"));
INSERT INTO "grading_attempt" VALUES('e0a12b949f0347b297dc0c2c8da30368',1,'si',1465364597086864403,'{"H": "7.84", "gamma": "18.63", "gamma_w": "9.81", "phi": "40", "z": ["2.00", "3.85", "3.87"]}','{"sigma": ["146.1 kPa"], "effective": ["69.15 kPa"], "K0": ["1 - sin(phi'')"], "flood": ["rightone"], "readings": ["19.62", "37.26", "37.77", "71.73", "37.96", "72.10"], "why": ["Pumping lowers the pore pressure. The grains take over the load."]}','{}',NULL,0,0,0,'2025-03-03 09:01:00',1,1,3,3,2);
INSERT INTO "grading_attempt" VALUES('c512dfa5aaaa4327af79d5ba98af88f8',1,'si',2180785175350656290,'{"H1": "3.1", "H2": "4.2", "gamma": "16.3", "phi": "42", "K_2": "0.65", "gamma_w": "9.81"}','{"K_1": ["0.1982"], "diagram": ["soil: (0, 0) (10.016, 3.1) (32.844, 3.1) (50.562, 7.3) | water: (0, 0) (0, 3.1) (41.202, 7.3)"], "P": ["190.7 kN/m"]}','{}',NULL,0,0,0,'2025-03-03 09:02:00',1,2,4,4,2);
INSERT INTO "grading_attempt" VALUES('5c11338cde354d539e92334f789495f8',1,'si',8982733814010356610,'{"H": "3.86", "gamma": "20.6", "floor": "flooded"}','{"relief": ["41.65 kPa"], "spot": ["floor: (41.649, 3.86)"]}','{}',NULL,0,0,0,'2025-03-03 09:03:00',1,3,1,1,2);
INSERT INTO "grading_attempt" VALUES('5f48480893a4427a8a812fb70aa90e29',1,'si',6598267532436134320,'{"H": "5.15", "gamma": "18.97", "gamma_w": "9.81", "phi": "40", "z": ["1.95", "2.03", "3.35"]}','{"sigma": ["127.70"], "K0": ["1 + sin(phi)"], "effective": ["77.17 kN/m\u00b2"], "why": ["\u03c3\u2032 rises,\r\nas ''u'' falls."]}','{}',NULL,0,0,0,'2025-03-03 09:04:00',1,1,3,3,3);
INSERT INTO "grading_attempt" VALUES('ed2846c1446648eeab4cd29cf3c8fc1e',1,'si',5294788490296666986,'{"H1": "3.2", "H2": "3.5", "gamma": "17.5", "phi": "30", "K_2": "0.53", "gamma_w": "9.81"}','{"K_1": ["0.3333"], "diagram": ["soil: (0, 0) (22.4, 3.84) (35.616, 3.84) (52.734, 8.04) | water: (0, 0) (0, 3.84) (41.202, 8.04)"], "P": ["190.44 kN/m"]}','{}',NULL,0,0,0,'2025-03-03 09:07:00',1,2,4,4,3);
INSERT INTO "grading_attempt" VALUES('7b3f152cb1f9467bb2283ed79bc4ddc6',1,'si',1171668609913423671,'{"c": "61", "gamma": "19.9", "D": "1.5", "B": "2.5", "V": "620"}','{"Q": ["2457 kN"], "each": ["244.0 kN"]}','{}',NULL,0,0,1,'2025-03-03 09:09:00',1,4,5,8,2);
INSERT INTO "grading_attempt" VALUES('c063218148514df08d3318ae250947cd',1,'si',6188302950893513227,'{"c": "50", "gamma": "18.6", "D": "1.8", "B": "2.7", "V": "570"}','{"Q": ["2477.3 kN"], "each": ["229.42 kN"]}','{}',NULL,0,0,0,'2025-03-03 09:14:00',1,4,5,8,3);
INSERT INTO "grading_attempt" VALUES('cb69b96b5eb94e9794692ac3e28b5161',1,'si',9052507240904556916,'{"H": "3.37", "gamma": "19.2", "floor": "dry"}','{"relief": ["64.70 kPa"], "spot": ["floor: (64.704, 3.37)"]}','{}',NULL,0,0,0,'2025-03-03 09:15:00',1,3,1,1,3);
INSERT INTO "grading_attempt" VALUES('02b66262d26547019494086901e3d4a9',1,'us',8075233388217200739,'{"H": "17.8", "gamma": "125.2", "gamma_w": "62.4", "phi": "36", "z": ["5.0", "6.0", "10.4"]}','{"sigma": ["2229 lb/ft^2"], "effective": ["1118 lb/ft^2"], "K0": ["1 - sin(phi'')"], "flood": ["rightone"], "readings": ["312.0", "626.0", "374.4", "751.2", "649.0", "1302"], "why": ["Pumping lowers the pore pressure. The grains take over the load."]}','{}',NULL,0,0,0,'2025-03-03 09:17:00',2,7,3,3,6);
INSERT INTO "grading_attempt" VALUES('012205cbc2bf491d850f768f834fb996',1,'si',9140673758586419090,'{"Gs": "2.68", "w": "8.5", "rho": "2.12", "rho_w": "1.00"}','{"e": ["0.44592"], "S": ["73.56 %"], "w_sat": ["16.644 %"]}','{}',NULL,0,0,0,'2025-03-03 09:19:00',1,5,6,6,2);
INSERT INTO "grading_attempt" VALUES('25a19a04a9fe4092b853200969dad2f7',1,'si',3038996103183388282,'{"L1": "4.8", "L2": "7.5", "a": "1.5", "phi": "30", "gamma": "18.2", "gamma_sat": "20.4", "gamma_w": "9.81"}','{"Ka": ["(1 - sin(phi'')) / (1 + sin(phi''))"], "p2": ["55.59 kPa"], "D": ["5.763 m"], "F": ["239.0 kN/m"]}','{}',NULL,0,0,0,'2025-03-03 09:25:00',1,6,7,7,2);
INSERT INTO "grading_attempt" VALUES('9c1fd31d9b9b454cacbbd208f800b6bc',1,'si',4779129937158641726,'{"L1": "3.7", "L2": "6.0", "a": "1.0", "phi": "30", "gamma": "16.7", "gamma_sat": "18.8", "gamma_w": "9.81"}','{"Ka": ["(1.2 - sin(phi'')) / (1.2 + sin(phi''))"], "p2": ["46.296 kPa"], "D": ["5.6304 m"], "F": ["159.36 kN/m"]}','{}',NULL,0,0,0,'2025-03-03 09:27:00',1,5,7,7,3);
INSERT INTO "grading_attempt" VALUES('3f6951c4e1f9418fa8c5ec334252a48f',1,'si',2966426665820655036,'{"Gs": "2.75", "w": "8.5", "rho": "1.71", "rho_w": "1.00"}','{"e": ["0.7449"], "S": ["31.38 %"], "w_sat": ["27.09 %"]}','{}',NULL,0,0,0,'2025-03-03 10:08:00',1,6,6,6,3);
INSERT INTO "grading_attempt" VALUES('78a76b64d99b42a6bad7c9de8b693120',1,'si',7000388217951887922,'{"H1": "2.0", "H2": "3.4", "gamma": "16.5", "phi": "35", "K_2": "0.53", "gamma_w": "9.81"}','{"K_1": ["0.2710"], "diagram": ["soil: (0, 0) (8.9427, 2) (17.49, 2) (29.545, 5.4) | water: (0, 0) (0, 2) (33.354, 5.4)"], "P": ["88.90 kN/m"]}','{}',NULL,0,0,0,'2025-03-08 10:10:00',1,2,4,4,4);
INSERT INTO "grading_attempt" VALUES('fa88b9044bfe4694b2ccdf504fe6b227',1,'si',5102533298908674821,'{"H": "4.93", "gamma": "19.23", "gamma_w": "9.81", "phi": "34", "z": ["1.17", "1.77", "3.07"]}','{"sigma": ["113.76 kPa"], "effective": ["55.728 kPa"], "K0": ["1.2 - sin(phi'')"], "flood": ["rightone"], "readings": ["13.776", "27", "20.832", "40.848", "36.144", "70.848"], "why": ["Pumping lowers the pore pressure. The grains take over the load."]}','{}',2.0,0,0,1,'2025-03-13 10:11:00',1,NULL,3,3,2);
INSERT INTO "grading_attempt" VALUES('6ca767b05df1467ca82f5e84afcb106a',1,'si',5643704735032630827,'{"c": "78", "gamma": "18.2", "D": "1.2", "B": "2.5", "V": "430"}','{"Q": ["3091 kN"], "each": ["398.0 kN"]}','{}',3.0,0,0,0,'2025-03-13 10:11:00',1,NULL,5,5,2);
INSERT INTO "grading_attempt" VALUES('7028d110e5a9492a9f4a7fd568c0f28a',1,'si',3128116980822893413,'{"H": "8.78", "gamma": "20.89", "gamma_w": "9.81", "phi": "37", "z": ["2.91", "3.48", "3.65"]}','{}','{}',NULL,0,0,0,'2025-03-13 10:11:00',1,1,3,3,4);
INSERT INTO "grading_attempt" VALUES('05814d0eeacb44629b66b0756dff98c1',1,'si',3064575905224724775,'{"H": "2.21", "gamma": "19.2", "floor": "flooded"}','{}','{}',NULL,0,0,0,'2025-03-13 10:11:00',1,3,1,1,4);
INSERT INTO "grading_attempt" VALUES('fbd88e336dc8472aac22c9e97cd22912',1,'si',7702033883621864629,'{"c": "71", "gamma": "19.9", "D": "1.7", "B": "2.5", "V": "500"}','{}','{}',NULL,0,0,0,'2025-03-13 10:11:00',1,4,5,8,4);
CREATE TABLE "grading_bookmark" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "submission" bigint NOT NULL, "change" bigint NOT NULL);
CREATE TABLE "grading_drawnfigure" ("key" varchar(64) NOT NULL PRIMARY KEY, "compressed" BLOB NOT NULL, "kept_until" datetime NOT NULL);
CREATE TABLE "grading_finding" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "kind" varchar(7) NOT NULL, "line" integer unsigned NOT NULL CHECK ("line" >= 0), "student" text NOT NULL, "column" text NOT NULL, "text" text NOT NULL, "message" text NOT NULL, "sheet_id" bigint NOT NULL REFERENCES "grading_answersheet" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "grading_finding" VALUES(1,'student',3,'99','','','No student of this course has this number, username or address.',1);
CREATE TABLE "grading_job" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "key" char(32) NOT NULL UNIQUE, "kind" varchar(200) NOT NULL, "title" text NOT NULL, "arguments" text NOT NULL CHECK ((JSON_VALID("arguments") OR "arguments" IS NULL)), "series" varchar(200) NOT NULL, "result_url" text NOT NULL, "state" varchar(7) NOT NULL, "lease" char(32) NULL, "due_at" datetime NULL, "sent_at" datetime NULL, "stalls" smallint unsigned NOT NULL CHECK ("stalls" >= 0), "done" integer unsigned NOT NULL CHECK ("done" >= 0), "total" integer unsigned NOT NULL CHECK ("total" >= 0), "checkpoint" text NOT NULL CHECK ((JSON_VALID("checkpoint") OR "checkpoint" IS NULL)), "result" text NOT NULL CHECK ((JSON_VALID("result") OR "result" IS NULL)), "error" text NOT NULL, "created_at" datetime NOT NULL, "ended_at" datetime NULL, "course_id" bigint NULL REFERENCES "courses_course" ("id") DEFERRABLE INITIALLY DEFERRED, "started_by_id" bigint NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "grading_job" VALUES(1,'179ee26c83c8434ab6d0bcf754da32b4','authoring.services.audits.run_audit','Auditing The floor of a trial pit','{"audit": "9d3192a5-6a4d-4451-9247-d011791650fa"}','author:1','/drafts/f67f6029-661c-4840-a504-a1d5685f4b64/publish/','done',NULL,NULL,NULL,0,10,10,'{}','{"fatal": [], "warnings": [], "spreads": [{"units": "si", "variants": 200, "rejected": 0.0, "reasons": [], "histograms": [{"part": "relief", "column": "", "counts": [14, 20, 34, 15, 20, 12, 17, 11, 8, 8, 5, 10, 8, 13, 2, 3], "labels": ["16.6", "39.4", "92.1"], "unit": "kPa", "scale": "linear"}], "copied": 0.0425, "copied_by_part": {"relief": 0.030000000000000002, "spot": 0.05499999999999999}}]}','','2025-03-03 09:00:00','2025-03-03 09:00:00',NULL,1);
INSERT INTO "grading_job" VALUES(2,'5881a2bf314c40fda4a817569f99c555','grading.regrading.regrades.preview','Previewing a regrade of sheet','{"assignment": 1, "plan": {"what": "A pad on clay: Q within 5%", "revisions": [5, 8], "deadlines": []}}','assignment:1','/courses/CIV201/gradebook/marks/sheet/regrade/5881a2bf-314c-40fd-a4a8-17569f99c555/','done',NULL,NULL,NULL,0,2,2,'{"last": 3, "changes": [[3, 28.0, 36.0, null]]}','{"students": 2, "changes": [[3, 28.0, 36.0, null]], "left": []}','','2025-03-13 10:11:00','2025-03-13 10:11:00',1,1);
INSERT INTO "grading_job" VALUES(3,'d3d3eba2d4fe4852a5dc1a6e97a9fd9d','grading.regrading.regrades.regrade','Regrading sheet','{"assignment": 1, "plan": {"what": "A pad on clay: Q within 5%", "revisions": [5, 8], "deadlines": []}, "since": "2025-03-13T10:11:00+00:00"}','assignment:1','/courses/CIV201/gradebook/marks/sheet/regrade/d3d3eba2-d4fe-4852-a5dc-1a6e97a9fd9d/','done',NULL,NULL,NULL,0,2,2,'{"closed_at": "2025-03-07T09:00:00+00:00", "last": 3, "changes": [[3, 28.0, 36.0, null]], "left": []}','{"students": 2, "changes": [[3, 28.0, 36.0, null]], "left": []}','','2025-03-13 10:11:00','2025-03-13 10:11:00',1,1);
INSERT INTO "grading_job" VALUES(4,'e246ba7461a44f6b9460f1943328db17','grading.services.printing.set_out','Students’ sheets: sheet','{"users": [4]}','','/courses/CIV201/assignments/sheet/paper/printouts/e246ba74-61a4-4f6b-9460-f1943328db17/','done',NULL,NULL,NULL,0,1,1,'{"undrawn": []}','{"undrawn": []}','','2025-03-13 10:11:00','2025-03-13 10:11:00',1,1);
INSERT INTO "grading_job" VALUES(5,'033ebcc679604ab49483387fd5ddf7cd','grading.services.answer_sheets.mark_sheet','Marking paper.csv','{"late": false, "decimal_mark": ".", "units": {}}','assignment:1','/courses/CIV201/assignments/sheet/paper/sheets/033ebcc6-7960-4ab4-9483-387fd5ddf7cd/','done',NULL,NULL,NULL,0,1,1,'{"marked": 2, "students": 1, "changed": 1}','{"marked": 2, "students": 1, "changed": 1}','','2025-03-13 10:11:00','2025-03-13 10:11:00',1,1);
INSERT INTO "grading_job" VALUES(6,'4a91c91a47c04c4ca4b347f148cd8714','grading.services.answer_sheets.mark_sheet','Marking more.csv','{"late": true, "decimal_mark": ".", "units": {}}','assignment:1','/courses/CIV201/assignments/sheet/paper/sheets/4a91c91a-47c0-4c4c-a4b3-47f148cd8714/','waiting',NULL,'2025-03-13 10:11:00',NULL,0,0,0,'{}','{}','','2025-03-13 10:11:00',NULL,1,1);
CREATE TABLE "grading_ledger" ("error" text NOT NULL, "failures" integer unsigned NOT NULL CHECK ("failures" >= 0), "retry_at" datetime NULL, "column_id" bigint NOT NULL PRIMARY KEY REFERENCES "courses_column" ("id") DEFERRABLE INITIALLY DEFERRED, "terms" varchar(64) NOT NULL, "changed_at" datetime NOT NULL, "compared_at" datetime NULL);
INSERT INTO "grading_ledger" VALUES('',0,NULL,1,'','2025-03-13 10:11:00',NULL);
CREATE TABLE "grading_markchange" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "title" varchar(200) NOT NULL, "alias" varchar(40) NOT NULL, "editor_name" text NOT NULL, "cause" varchar(9) NOT NULL, "reason" text NOT NULL, "old" real NULL, "new" real NULL, "made_at" datetime NOT NULL, "assignment_id" bigint NULL REFERENCES "courses_assignment" ("id") DEFERRABLE INITIALLY DEFERRED, "course_id" bigint NOT NULL REFERENCES "courses_course" ("id") DEFERRABLE INITIALLY DEFERRED, "editor_id" bigint NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" bigint NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "grading_markchange" VALUES(1,'sheet','','Dr Lee (lee@uni.example)','extension','From none to closing Sun 9 Mar 2025, 09:00 GMT. Ill',NULL,NULL,'2025-03-03 09:00:00',1,1,1,4);
INSERT INTO "grading_markchange" VALUES(2,'sheet','','Dr Lee (lee@uni.example)','written','Q1.why: The answer makes 1 of the 2 points.',87.92,91.92,'2025-03-13 10:11:00',1,1,1,2);
INSERT INTO "grading_markchange" VALUES(3,'sheet','','Dr Lee (lee@uni.example)','regrade','A pad on clay: Q within 5%',NULL,NULL,'2025-03-13 10:11:00',1,1,1,NULL);
INSERT INTO "grading_markchange" VALUES(4,'sheet','','Dr Lee (lee@uni.example)','regrade','A pad on clay: Q within 5%',28.0,36.0,'2025-03-13 10:11:00',1,1,1,3);
INSERT INTO "grading_markchange" VALUES(5,'test','','Dr Lee (lee@uni.example)','override','The fire alarm rang.',0.0,57.25,'2025-03-13 10:11:00',2,1,1,3);
INSERT INTO "grading_markchange" VALUES(6,'sheet','','Dr Lee (lee@uni.example)','sheet','paper.csv',40.0,44.0,'2025-03-13 10:11:00',1,1,1,4);
CREATE TABLE "grading_mockpaper" ("id" char(32) NOT NULL PRIMARY KEY, "minutes" smallint unsigned NOT NULL CHECK ("minutes" >= 0), "started_at" datetime NOT NULL, "handed_in_at" datetime NULL, "user_id" bigint NOT NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "grading_mockpaper" VALUES('f0e3a302ff624a94b27f95f23e56395f',30,'2025-03-13 10:11:00','2025-03-13 10:11:00',2);
CREATE TABLE "grading_mockquestion" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "position" smallint unsigned NOT NULL CHECK ("position" >= 0), "fields" text NOT NULL CHECK ((JSON_VALID("fields") OR "fields" IS NULL)), "earned" real NULL, "attempt_id" char(32) NOT NULL UNIQUE REFERENCES "grading_attempt" ("id") DEFERRABLE INITIALLY DEFERRED, "paper_id" char(32) NOT NULL REFERENCES "grading_mockpaper" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_question_per_place" UNIQUE ("paper_id", "position"));
INSERT INTO "grading_mockquestion" VALUES(1,1,'{"Q": {"answer.Q": ["3091 kN"]}, "each": {"answer.each": ["398.0 kN"]}}',3.0,'6ca767b05df1467ca82f5e84afcb106a','f0e3a302ff624a94b27f95f23e56395f');
CREATE TABLE "grading_openedsolution" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "part" varchar(40) NOT NULL, "opened_at" datetime NOT NULL, "attempt_id" char(32) NOT NULL REFERENCES "grading_attempt" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_opening_per_part" UNIQUE ("attempt_id", "part"));
INSERT INTO "grading_openedsolution" VALUES(1,'sigma','2025-03-13 10:11:00','e0a12b949f0347b297dc0c2c8da30368');
INSERT INTO "grading_openedsolution" VALUES(2,'effective','2025-03-13 10:11:00','e0a12b949f0347b297dc0c2c8da30368');
INSERT INTO "grading_openedsolution" VALUES(3,'K0','2025-03-13 10:11:00','e0a12b949f0347b297dc0c2c8da30368');
INSERT INTO "grading_openedsolution" VALUES(4,'flood','2025-03-13 10:11:00','e0a12b949f0347b297dc0c2c8da30368');
INSERT INTO "grading_openedsolution" VALUES(5,'readings','2025-03-13 10:11:00','e0a12b949f0347b297dc0c2c8da30368');
INSERT INTO "grading_openedsolution" VALUES(6,'why','2025-03-13 10:11:00','e0a12b949f0347b297dc0c2c8da30368');
INSERT INTO "grading_openedsolution" VALUES(7,'why','2025-03-13 10:11:00','fa88b9044bfe4694b2ccdf504fe6b227');
CREATE TABLE "grading_override" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "percent" real NOT NULL, "reason" varchar(500) NOT NULL, "assignment_id" bigint NOT NULL REFERENCES "courses_assignment" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" bigint NOT NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_override_each" UNIQUE ("assignment_id", "user_id"));
INSERT INTO "grading_override" VALUES(1,57.25,'The fire alarm rang.',2,3);
CREATE TABLE "grading_printedfigure" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "digest" varchar(64) NOT NULL, "packed" BLOB NOT NULL, "printout_id" bigint NOT NULL REFERENCES "grading_printout" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_copy_of_a_figure" UNIQUE ("printout_id", "digest"));
INSERT INTO "grading_printedfigure" VALUES(1,'6868e38ffac8beb310db053a264cb2333e5268dec5bd1197ab2c49a686559cb9',X'789CA55A4D8F5D396EFD2B1795CDF4A25C12A9CFA0DD8B6C8200EF2D5E92C56C9D76F923F1D88DB2BB3DE85F9F730E79AB9D603A33C118704914458AA24891E27DDF7FFEE5EDF1F5FDEB2FEF5EDEF9283F7DB93BDE3DBE7FFBEECBCBBBDA17C15FDE3F7EFDA74F7F7E79578E7260CA81718C3E3E7D7EFFE92366BDA877C79FFFF4E1E3E79777EFBE7CF9E91F1F1EBE7EFDFAE2ABBFF8F4F4F6C14A290F58E2EEF8FCE5E9D37F3DDE7F78FFF1F13F3FBD07E1D3A79F3FBEBEFBE1FB9F5E7D7977BC7E797715E74BAEA0B65CF0FFD7BBE3CDFB0F1F5EDEFDC31BFDBB7BF886A62E4CB68B377B6EC70583FA8391E3F88DBA3E8E1FD7FF41FDDBDC8F9F3E3E9E1283D2CC86FDC7F316525BE5C5FCDFCC4608F04DF7FFC993CAFC96A7D5A3FAC5308CF6EAEB805E1680756DFBD897B6D1DFD7D9386BB698B506A13502DAF3A876D993905D6B8572CB050DE1027807BC13B6CDE968727EEB58067FB54EED60562F6888ADD8662576D5C06E17767B60AD18B0F82BACD5412C9AC41A3783BFDA8D35D1A2492C4E8370B78447173C7AC2B3937AF6A0C696B192B68C95B638EFE0ECB571476862476E520F9AD4A977E1BD071E62191622B1D56BC3DF7269DCA0952B855A9790695D29D2BC8444F33AC1B65FA6B8F6EBDAA45B3BE86A7122D104B65226C0211360CAB4A0F5119CAB6FE17D27BEBBF0DD133F9AE0D112A601C0E2C302687E120D4DC85677F0DBC9CFCA221E4DE0CD3AF16812EF64734113FCAC89DEDA49DFB55934094FD3FC69397F19B78F26F66F3BE6EF9CEFA5537E3421BFCB0F71462BF136291F9A946F1C06F6A4B67185726C5FA41BDBD75E08F592D0E6CCBE63268C04908C04D0F2C3D6655187B6AE301240321240B5600968AC680D68CC488213A9415BBD09F69630EC95F365AF9CDFC10E1AEEE287139B55F85913BF8AF0AB247E372E8F26D6375888359C88F835784BC0F584A111C2D208619FE48F26F8F384EC3C21F0B7E18287273C37D74393EB6DA90D4DE8CDB614673B35E71527082FA93A4197D7D84CAFC17AF41AC8135E4379F6E1F01A52BBBCC647788D8F2B8CC5ED225B71BB8EC99963C64C5C208EBB4A33715719E9B6055D2D85483481ADB5138D26F1B05AE75DD58373C5F5E80D67C433F086330AB89DF0107B34493FA7F073261E06427EB210F0B322E1D0C4FA5636E9D104BD990B364F1836C2F9B211CEC799F8CC33719C116C8478D908F10330CF48709C11F13A23E2A90E7A8D05DE8BF6E325F7E356282F9A90D75DFB4313F2B86B7DF773FD76349810A56BA09E47C30173EFCD194D9A45386938A372B47219E4DBCA7516E266091C5C1B38793670706CDF17F9B56F7911C0F022C266244513B4F4A256D38B5A557401B3082FE0C67B8EB0EE39C24342D69152F284885F277E07FF9DFC0DEB738B5ABFD18B26E7A389F9E685FCD0043F4384964A2CE777B2C109D5E43742652375C6A8D37A869D8613C3354FFEBAE7C91F974AAB197AB03FC61EE823620FF4412F6A965ED42C4E689F2744FCD1CB45E7D7CBB561718478AD8D9B0D5B47ECD1CE117BC681BC65904FB72B0CB923FE73971D5E54C8459EDD197B8C6CAAC230F8547876C3CD24CF6EBCE9261957DD2CE05C9BC8D1247D9BA26F33E9E1459C2F2F6A117B082BF610864E3ACE583AE93863980861D90860ABDAA4D5DC25BD085B092FC25E0C370BE69B6E16CE6FE26F2DF9D38B482F2F223D620FE9157B480F1B21BD6C84F45BFB0F2F82FC8C3DC047EC01DE8D64507A0D7A878D40992E1B813661C29D790A21442A30A74B119AF41A40F21A40A31E03371BF98C4AAF019DBC067414AA47ECE9FD8ACB76E0844837784262534BF2A988861D1A5734ECD0381765EC1175C49E5132F6909E1A99197B483F827E9CF4300F0816F7DCA8F21AD24B23A0B73209A34918991AE82353033D1255F237596DE73D5205EB7EEF117B383FF4B0E5355499BC067BB72979D124FF5D05EF1AB0C342B13F978576C61E92C16B6AEA3CD6F7737DC73DCFF9BAE7391FDB59E1350379B1130ADDAC6B6FC798974E49064E08905F24D770666C6347C636363336E064B5C055DCFD03B14177FF68F29AD1D36B46579E4C58118F3074327046D2C918BAC9482F7F253D976E99B111C64D32981FF490AC228385D85529EC603E50089B621F61E4EDE06FCADB47C49ED1D26B06F301C9679EF2196E56C2BA590977C96B3DE5B529796DA6BCCCD8204F646C90875E33CED833187BA6941C36B2E435C087D7100FAF192DBD86F2F463F22205348DB166F68835B35F119667BB282ACF7645A2029CF214E0E03533630DE8A09439E32533E71529D3F48B32A68913C28E31B56AC7932F15E3E4AABB7C322303314E4479C7C4890C895447CA54B1E3C98CCC62E5BAAB6059E5ECCAC8E69991CD26AF003EBC82785800C43159C0642C29C2EBDE241E1640BC2C80F8D8A89D3B35981FF1B23FE26180C4CB0227350E7EBCA7C4AF2A239B961919756A55B04E60462CA1923DE9F18E993BDE31733396CC8C25803A1E4FC8C8F47842B4C77309F7969E4B955E31D32B3013B164652C59451916C0C8B008235E2EC467C5CB8533C11E1775ECC199370FE7EBE6E1FCB5347FAD9C8FD8B05AC686D564E5A00F2B07BD999637CBF5CD07E9D104BDB541D1D184ECB472F00B2B27BFB1851F3BF138F375BE4BC80F26457EB229F0636C582D6303E81DAFE3C52C78271E36475836B7141BB6456CD83881766C20C96B3BAD1C38593970089AC029660207E7DBE522DFDB8519D5AE9151ED4A2B07248900D5AAA9B5E65CBED7D7CEF7FA8AD84058B18130BC80F3E5059C8F17FB5AF9625F7C396E8A55A591CD135A5C0E4DAEB7BBE8770F7A6654BB64464518B189B06213617801E8C30B76554645B8D9094BDE880D6BEB1D4F585E48981602382C64EB25BFCEA73CE13DA562D52FA8E32AFEE1059BD15BFB75CBFD3AAE1AE275D7707D883BC30BF6646CD8191BF6E26B1E38BDE68143AA8997463C4CD0B92219DFF003ED6BF365B2F365B287A2C3EE191D76D72991388E89D415C936985765DBE04ECFC1D2E1397BE96DB247BE4DC891452F7218E5E4004724853C91144B5B09DF014746085244882005DF277BE7FB64336E1B3958E866C97B4421F711454861A714868B019B8203E9615EAA3C883CC7C973E58CF53C634BCE78DB63152F8D146882C26B28D6EBA959A7CD3060EF948BC33B8B5C65335AD4B2225CA0434FAA2503063A7CE313DF77E2915EE0C571517A810EFD89783914F1AC80813E4A60A5650D6C3C17C186322E9244CA451A46171245781155E3CE673E56D053DE253E7D9D7C668D9159CF1109B333CC7077AA92914F94C90A4FB2697593CAB8BAD5D8A2D5738FAC96D5D2B35E869E3C8D6B85AB712DEB2D467A3B4764D40C3AF3A49AE4C3B0137C5C9500ADB5CBB9D6CEB5F6B996CBBE67A66494997E47FD84E3513FCCCA746C7EEA902AAC2D123374AE2AF1B54B96F8708E53701613910960D315A980F65CBB2A6AD5B2A4568D191AE7AF9DF3555563D92BCA6AAC7B514E9620434E5628A937CE09BD710EE2349789070ED7A12F72A17046AEA4FA1A47A2C0C61156B82A425794B8AA2B63139F28B4920FAB6CA48A321B6B89656BF57049AEAE4A1B0B99516A6325D35D54E67E52B5583D9E3C1AE1ED403E713B908F94E5E99894C7568D9155CF91DD836AF7A462165759582BA1739CA3AAB248A6B32C3BE49D9A13256056DF5841A6C910662D68088E5B0470577351122018EAB47A09AFB02AFF043EFC1378BA04E0F008C02C0ED62C22A013FE69F5F44FABE19F1A3979B292505950F328EB76BD8AC8369E45E4CB0C505451A624D5E008CF35464C1505F1597EF2D9B19D4804C9879960653933ECCCE285A491D01A47686766A77F1ADFB13BE64411977358C565112FCAB8AC9A0D8B9161E708FDD39EFDD3D23FC927FCD3A2CA4099D33F8DFE1973BC9E73981D529E480F298F4B6398931A239FA37A89A21D3A5709BC2E29EFBA4A7DEB92DA53CD81F038E1C9C2F98EF22A3A8C91D56B044974E09FFC2CC1025E7C98880A1EA744094F73685C1C09EBE288CC8B29CD48BEB563772CCCA9C85B3DFDD39E0BE09615705245099C542BC44DFFB47853712423A6469624CC42386B6E7857519E7858511E454D52F9339F36624E1BE71C862496532326B19E3A6B5045242015CDDECFE493FA66F6A939FBDC85EAE2F65C18B7AC8CB3C81796EF519FE0EAF1D4D2EA54F388C25E75D5C79167E439FA927FFA4EFFF4CD5C94F3C3E6309F575B433A2AB815D62A383F3C02F379ADF98C72053AE19F2CF385B5A9CE57B464B5926B56AF31129F1038C2F8C9E25FC44F56FF7A8EF4E791B1B454942EB416FD8125BFF007D5FC62BB513AA7FCF24F1566FD1C919D21EF4B3B9BE19F7E7E6FA23CAC6270F528637075EBB12FEBE7BEF4D5897CC6339F3963AD39CFB59811A908D85342D633C8270A1AE4C3AC5547522D57778BBDBB9D7B57FC6CE58C9FE283062F3A49D3FA5502EF4BCABB153FDBC8F8D9863258C0E3845711BCCA092FF15B2BF9B1BE5E5BCB023B7AE19F2CB886DE5871A57F3E97072BEB7B92F32CB38B8A06C6926258186B8A78078A8F1E82E2C3CBA29D050FCD59C9679D7CE49FEDD93F59EB63FC5441779F732C9460766A81F542CD890F789CD3A6D6B236732DD60C451531895433F66EF3DC3BABEFA29AFBA4E285C691B8D130E2B4B4C607A22795FCB38DD33F1BABEE35E684E57FDBFBDD6FC1EBF58220FFE313F98FAF7E3ABF903FFCF0FDDBE3CBD3AB8F9FDF7C7AFAD3CB3B753FBCFAF2F807E4662FF894FFEEF8FCE3AB0F8F7FE05EEEF1E7BBE76FDEF995F987EF5F3FBEF99CDF95DFBF7E79F76FFFFE2F7FFCE7C78F8F4FAF3EDCFFEBE3DB9F3FBC7ABAF771A76FCE5E60C0C8E7994BB4E8DD6C224D717E92B7CECF147DF49B5595BF79170F16CED1BB55EF33C7F871D8D7C658C1B5E69316AF5EEB23C75C592D5219C703F356F998F5427FE2B3D3F65E37DC81FC5045FF6970468445F0E36A7049DCC213310987BA6FB02248DA91951AC3052E6BBBD918FC0A3BF8818B17EBC43E9C0F64B01A47F490CBC6589FFCC0C5AF760DBB6D30C57B06DE85C7083A374CA93152160BC2B75D75551F73E9A2BECDA2CBFC182CFB94DBD01D70B0B95F7E691082AD2966B2FAA50C62B6DB8A6B11D2313EB77AB332D5398C378B37ECA3B1840EF35167617175AABE392AF43B4FA8D038C75672064D41AFB786178194C28E74ACCE84D14E5CB5AD98DDB4A1A6AFE29D63E8DDEA2E33C68C65AD86188A35B19FC65A7570440F1A5E2BC7263F6D383F21AE51A3F76C47BFDE7D6BBEA7A916AC67FDBBE79F3BFC9E59B6166689C0C98F54765147C7D411E3EF616BC6D4EA9EE6B720D0BDBE8E377E2A62AD891FBA8AF304A7501BE272EE2831B5F12953A1667E525D5429CBE101C3C158876514E8E5B6792174462D32855276B0C765C4A5D9EB3CF7A18FA90D7AC40EA11A9A0DAF77F660E56DE458C13920819FB7C5AFB183C52776DACC91866720A5356F3038FE3081E961744A8EB030BDF42B05DBB749D936F80F1A133AB76E39D2CE39DE934A1D1C6F8CF436B55158A8DDF6A2FBF11942B3670F26A1CFEEB4425626E87E3763253F9CCE913799C339617B9D6C31C5539A8B7AD33C905E48443B2C9516643192A7FBEB558A5C358F0E4FE98E5B804FB45E536748B0FCB654FF6001AFB0485834D03BCB45B23F1876E375C2C74BE31A1326D07364842DDF902ECEA317DE249B6EBDE3180753A214E3EF33DE5EF34E6532AC4AA847839385028B9E5F5058D954183444E57AB7D0F2600D9D1D9D6528BED308A7DC706393BDED1C6B85C7286D0DFE5840EF71DE85A61F36A0875BE81643F17A245FB03039408F6B514529B42C66F5FC0B496923EC365D2DEDD66940B51D6CE12C17B6B879A71078F2C0AD24C4F21BFD0B41C3C3B9D0B9D50823AC83982CEFA20E4DAA533A5CF2C79E616E7CDD330258CF5E33BDF8A77A38D25DD35437CD98A61AC62853EDF2B0851B7356DE9F4E77AC31F9A25E2781902B1C146781D0B6984C19F7C87216E33BCFEFEFBCC8E6690B8CAA83490CC3033FE3F064EFF96559C78FD8CACB252E3206545E57CBE2AE6B9B3FB58031F3AB1A5F82532F16D340DDFCF8CBDF7E40FDB7CDEB5FBAE9A5A51B2FFD5EE63737A618B12808A2B71854F9E4F6EDE5A600EA9B5937632C7B37794B8C4DFED6632F66768D39006E38E9BFF1175DF2EE867813BA86F1A4D627194BFDFADD8DE20EB54E8D33CCEFDDA506245A4D23D219199DCAFBF51A1ED23DE437BC83D3439C2179AF9AC6369796E02F9C681793DA55E8E4D86E45AE729BC4557D637145428D6CF929146DD8B47EA343CF19147AEC0893A62403594A433497007D9DEEDBFFFAEDF11089D9CF9F1F8F774F8F6F90B2FD4E6AF6F057273150FEC53411EF2B3C50CB777F030FDE57BF936A96BF8D03ADFC2F73E8278787B7F8FFF997B73FFC378A95F985',1);
INSERT INTO "grading_printedfigure" VALUES(2,'5c739ab9e874214b9ebf8548c260db6d5740a3129d38650688aef0ed7d591a67',X'789CAD51C172823010FD1526573B12910AB5E20C6014740403E8A8B7283189222852A3FDFA82F79EDA3DBC7DB3FBDE3BEC0E6E77A63CCE597EB300AFAA4B5F55A5946DD96D1725533508A15A2B8022455A710B743408144E05E39505CC9ADF05954EF1B00054A0526F957A381C883361F4570F2FE9C10229A948FF25542F39FBDC911BEDE96F62E5849184B3092BECBA8278C9D192D5CC6BC0C1AEED373D6DC53BDA08DE5186F02AD2F3B0BBC7581BD98E33C6F1688371F6246CB1AFD0966083EBB425E66CDB320D2F5F1B6A45A6FC3B275AD2FD30322F2D69D449CC538A9242047654C4811BE971E83A300AC5B4011F3A13EEC3A9C77DDDF722D4F3F3068E181174C4278A8E8CBDEC7FCFB83E13D9591C36B3AD7EF5FF39BB7CDA81983B66B64E9EEEAEB99F8DB271728ABFF0D975813A1C34DF1EFE00833EA732',1);
CREATE TABLE "grading_printedsheet" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "content" text NOT NULL CHECK ((JSON_VALID("content") OR "content" IS NULL)), "user_id" bigint NOT NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED, "printout_id" bigint NOT NULL REFERENCES "grading_printout" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "grading_printedsheet" VALUES(1,'"<article class=\"sheet\">\n  <header>\n    <p class=\"eyebrow\">CIV201 \u00b7 Soils</p>\n    <h2>sheet</h2>\n    <p class=\"whose\"><span><strong>\u00c7elik Demir</strong> \u00b7 009</span><span>Due Sun 9 Mar 2025, 09:00</span></p>\n  </header>\n  \n  \n  <section class=\"asked\">\n    <h3><span>1. Stresses under a flooded field</span><span class=\"hint\">009 \u00b7 10 marks</span></h3>\n    <div class=\"prose\"><p>A field of sand with <math><mrow><mrow><mi>\u03d5</mi><mtext>\u2032</mtext></mrow><mo>=</mo><mn>37</mn><mtext>\u00b0</mtext></mrow></math> and a unit weight of 20.89\u00a0kN/m\u00b3 is saturated to its\nsurface. Water weighs 9.81\u00a0kN/m\u00b3. Consider a point at a depth of 8.78\u00a0m.</p>\n</div>\n    \n    <figure>\n      <img src=\"6868e38ffac8beb310db053a264cb2333e5268dec5bd1197ab2c49a686559cb9.svg\" alt=\"Sand, saturated to the surface.\">\n      <figcaption>The field in section.</figcaption>\n    </figure>\n    \n    \n    <div class=\"paper-part\">\n      <span class=\"letter\">(a)</span>\n      <div>\n        <div class=\"prose\"><p>Find the total vertical stress at the point.</p>\n</div>\n        \n        <p class=\"to-fill\"><math><mrow><msub><mi>\u03c3</mi><mi>v</mi></msub><mo>=</mo></mrow></math><span class=\"blank for-number\"></span>kPa</p>\n        \n        \n        \n        \n      </div>\n      <span class=\"hint margin\">1 mark<br>Q1.sigma</span>\n    </div>\n    \n    <div class=\"paper-part\">\n      <span class=\"letter\">(b)</span>\n      <div>\n        <div class=\"prose\"><p>Find the effective vertical stress there.</p>\n</div>\n        \n        <p class=\"to-fill\"><math><mrow><msub><mpadded depth=\"0\"><mi>\u03c3</mi><mpadded width=\"0\"><mtext>\u2032</mtext></mpadded></mpadded><mi>v</mi></msub><mo>=</mo></mrow></math><span class=\"blank for-number\"></span>kPa</p>\n        \n        \n        \n        \n      </div>\n      <span class=\"hint margin\">2 marks<br>Q1.effective</span>\n    </div>\n    \n    <div class=\"paper-part\">\n      <span class=\"letter\">(c)</span>\n      <div>\n        <div class=\"prose\"><p>Write the coefficient of earth pressure at rest.</p>\n</div>\n        \n        <p class=\"to-fill\"><math><mrow><msub><mi>K</mi><mn>0</mn></msub><mo>=</mo></mrow></math><span class=\"blank for-expression\"></span></p>\n        \n        \n        <p class=\"hint\">You may use <math><mrow><mrow><mi>\u03d5</mi><mtext>\u2032</mtext></mrow></mrow></math>.</p>\n        \n      </div>\n      <span class=\"hint margin\">1 mark<br>Q1.K0</span>\n    </div>\n    \n    <div class=\"paper-part\">\n      <span class=\"letter\">(d)</span>\n      <div>\n        <div class=\"prose\"><p>A flood covers the field. What happens to the effective stress?</p>\n</div>\n        \n        <ul class=\"ticks\"><li><span class=\"tick\"></span><b>A</b><span>It stays the same.</span></li><li><span class=\"tick\"></span><b>B</b><span>It falls.</span></li><li><span class=\"tick\"></span><b>C</b><span>It rises.</span></li></ul>\n        <p class=\"hint\">Tick one.</p>\n        \n      </div>\n      <span class=\"hint margin\">1 mark<br>Q1.flood</span>\n    </div>\n    \n    <div class=\"paper-part\">\n      <span class=\"letter\">(e)</span>\n      <div>\n        <div class=\"prose\"><p>Find the pore pressure and the total stress at each depth.</p>\n</div>\n        \n        <div class=\"scroll\" tabindex=\"0\"><table class=\"grid\">\n          <thead><tr><th>Point</th><th scope=\"col\"><span class=\"label\">Depth</span> <math><mrow><mi>z</mi></mrow></math> <span class=\"unit\">(m)</span></th><th scope=\"col\"><span class=\"label\">Pore pressure</span> <math><mrow><mi>u</mi></mrow></math> <span class=\"unit\">(kPa)</span></th><th scope=\"col\"><span class=\"label\">Total stress</span> <math><mrow><mi>\u03c3</mi></mrow></math> <span class=\"unit\">(kPa)</span></th></tr></thead>\n          <tbody><tr><th scope=\"row\">1</th><td>2.91</td><td><span class=\"blank\"></span></td><td><span class=\"blank\"></span></td></tr><tr><th scope=\"row\">2</th><td>3.48</td><td><span class=\"blank\"></span></td><td><span class=\"blank\"></span></td></tr><tr><th scope=\"row\">3</th><td>3.65</td><td><span class=\"blank\"></span></td><td><span class=\"blank\"></span></td></tr></tbody>\n        </table></div>\n        \n      </div>\n      <span class=\"hint margin\">3 marks<br>Q1.readings</span>\n    </div>\n    \n    <div class=\"paper-part\">\n      <span class=\"letter\">(f)</span>\n      <div>\n        <div class=\"prose\"><p>Why does pumping from the sand make the field settle?</p>\n</div>\n        \n        <p class=\"to-fill\"><span class=\"blank for-written\"></span></p>\n        \n        \n        \n        \n      </div>\n      <span class=\"hint margin\">2 marks<br>Q1.why</span>\n    </div>\n    \n  </section>\n  \n  <section class=\"asked\">\n    <h3><span>2. Pressure on a wall, drawn</span><span class=\"hint\">009 \u00b7 10 marks</span></h3>\n    <div class=\"prose\"><p>A wall retains 2.0\u00a0m of sand with <span class=\"together\"><math><mrow><mrow><mi>\u03d5</mi><mtext>\u2032</mtext></mrow><mo>=</mo><mn>35</mn><mtext>\u00b0</mtext></mrow></math>,</span> over 3.4\u00a0m of silt whose coefficient is\n0.53. Both weigh 16.5\u00a0kN/m\u00b3. The water table is at their boundary, and water weighs\n9.81\u00a0kN/m\u00b3.</p>\n</div>\n    \n    \n    <div class=\"paper-part\">\n      <span class=\"letter\">(a)</span>\n      <div>\n        <div class=\"prose\"><p>Find the active coefficient of the sand.</p>\n</div>\n        \n        <p class=\"to-fill\"><math><mrow><msub><mi>K</mi><mrow><mn>1</mn></mrow></msub><mo>=</mo></mrow></math><span class=\"blank for-number\"></span></p>\n        \n        \n        \n        \n      </div>\n      <span class=\"hint margin\">1 mark<br>Q2.K_1</span>\n    </div>\n    \n    <div class=\"paper-part\">\n      <span class=\"letter\">(b)</span>\n      <div>\n        <div class=\"prose\"><p>Draw the effective pressure and the water pressure on the wall.</p>\n</div>\n        \n        <svg class=\"graph\" viewBox=\"0 0 430 410\" role=\"img\" aria-label=\"Axes: Pressure (kPa) from 0 to 70 across, and Depth (m) from 0 to 6 down.\" fill=\"none\" font-size=\"14\" stroke-linejoin=\"round\"><g class=\"scene\"><path d=\"M58 44.0H412V162.0H58z\" stroke=\"#5d646c\" stroke-width=\"0.9\" fill=\"#f1e6c8\" fill-opacity=\".55\"/><text x=\"407.0\" y=\"59.0\" text-anchor=\"end\" fill=\"#22262b\">Sand</text><path d=\"M58 162.0H412V362.6H58z\" stroke=\"#5d646c\" stroke-width=\"0.9\" fill=\"#e4dfcf\" fill-opacity=\".55\"/><text x=\"407.0\" y=\"177.0\" text-anchor=\"end\" fill=\"#22262b\">Silt</text><path d=\"M58 162.0H412\" stroke=\"#1f5f8b\" stroke-width=\"1\" stroke-dasharray=\"7 4\"/><path d=\"M305.8 162.0l-6-9h12z\" stroke=\"#1f5f8b\" stroke-width=\"1.2\" /><path d=\"M58 44.0V362.6\" stroke=\"#5d646c\" stroke-width=\"6\" /><path d=\"M58.0 44v354M68.1 44v354M78.2 44v354M88.3 44v354M98.5 44v354M108.6 44v354M118.7 44v354M128.8 44v354M138.9 44v354M149.0 44v354M159.1 44v354M169.3 44v354M179.4 44v354M189.5 44v354M199.6 44v354M209.7 44v354M219.8 44v354M229.9 44v354M240.1 44v354M250.2 44v354M260.3 44v354M270.4 44v354M280.5 44v354M290.6 44v354M300.7 44v354M310.9 44v354M321.0 44v354M331.1 44v354M341.2 44v354M351.3 44v354M361.4 44v354M371.5 44v354M381.7 44v354M391.8 44v354M401.9 44v354M412.0 44v354M58 44.0h354M58 55.8h354M58 67.6h354M58 79.4h354M58 91.2h354M58 103.0h354M58 114.8h354M58 126.6h354M58 138.4h354M58 150.2h354M58 162.0h354M58 173.8h354M58 185.6h354M58 197.4h354M58 209.2h354M58 221.0h354M58 232.8h354M58 244.6h354M58 256.4h354M58 268.2h354M58 280.0h354M58 291.8h354M58 303.6h354M58 315.4h354M58 327.2h354M58 339.0h354M58 350.8h354M58 362.6h354M58 374.4h354M58 386.2h354M58 398.0h354\" stroke=\"#22262b\" stroke-width=\"0.6\" opacity=\"0.1\"/><path d=\"M58.0 44v354M108.6 44v354M159.1 44v354M209.7 44v354M260.3 44v354M310.9 44v354M361.4 44v354M412.0 44v354M58 44.0h354M58 103.0h354M58 162.0h354M58 221.0h354M58 280.0h354M58 339.0h354M58 398.0h354\" stroke=\"#22262b\" stroke-width=\"0.6\" opacity=\"0.22\"/><path d=\"M58.0 44v354M412.0 44v354M58 398.0h354M58 44.0h354\" stroke=\"#22262b\" stroke-width=\"0.6\" opacity=\"1\"/><text x=\"58.0\" y=\"37.0\" text-anchor=\"middle\" fill=\"#22262b\">0</text><text x=\"108.6\" y=\"37.0\" text-anchor=\"middle\" fill=\"#22262b\">10</text><text x=\"159.1\" y=\"37.0\" text-anchor=\"middle\" fill=\"#22262b\">20</text><text x=\"209.7\" y=\"37.0\" text-anchor=\"middle\" fill=\"#22262b\">30</text><text x=\"260.3\" y=\"37.0\" text-anchor=\"middle\" fill=\"#22262b\">40</text><text x=\"310.9\" y=\"37.0\" text-anchor=\"middle\" fill=\"#22262b\">50</text><text x=\"361.4\" y=\"37.0\" text-anchor=\"middle\" fill=\"#22262b\">60</text><text x=\"412.0\" y=\"37.0\" text-anchor=\"middle\" fill=\"#22262b\">70</text><text x=\"51.0\" y=\"48.5\" text-anchor=\"end\" fill=\"#22262b\">0</text><text x=\"51.0\" y=\"107.5\" text-anchor=\"end\" fill=\"#22262b\">1</text><text x=\"51.0\" y=\"166.5\" text-anchor=\"end\" fill=\"#22262b\">2</text><text x=\"51.0\" y=\"225.5\" text-anchor=\"end\" fill=\"#22262b\">3</text><text x=\"51.0\" y=\"284.5\" text-anchor=\"end\" fill=\"#22262b\">4</text><text x=\"51.0\" y=\"343.5\" text-anchor=\"end\" fill=\"#22262b\">5</text><text x=\"51.0\" y=\"402.5\" text-anchor=\"end\" fill=\"#22262b\">6</text><text x=\"235.0\" y=\"15.0\" text-anchor=\"middle\" fill=\"#22262b\">Pressure (kPa)</text><g transform=\"rotate(-90)\"><text x=\"-221.0\" y=\"13.0\" text-anchor=\"middle\" fill=\"#22262b\">Depth (m)</text></g><svg x=\"57\" y=\"43\" width=\"356\" height=\"356\" viewBox=\"57 43 356 356\"><g class=\"lines\"></g></svg><g class=\"points\"></g></g></svg>\n        \n        <p class=\"listing\">Draw on the axes, then list your points below. <strong>Only the listed points are marked.</strong></p>\n        <p class=\"to-list\"><span>Soil</span> <span class=\"hint\">Mark its corners in order. A jump is two points at one depth. List them as (Pressure (kPa); Depth (m)).</span></p>\n        <p class=\"to-fill\"><span class=\"blank for-points\"><code>soil:</code></span></p><p class=\"to-list\"><span>Water</span> <span class=\"hint\">Mark its corners in order. A jump is two points at one depth. List them as (Pressure (kPa); Depth (m)).</span></p>\n        <p class=\"to-fill\"><span class=\"blank for-points\"><code>water:</code></span></p>\n        \n      </div>\n      <span class=\"hint margin\">8 marks<br>Q2.diagram<span class=\"owner\">009</span></span>\n    </div>\n    \n    <div class=\"paper-part\">\n      <span class=\"letter\">(c)</span>\n      <div>\n        <div class=\"prose\"><p>Find the thrust of the soil.</p>\n</div>\n        \n        <p class=\"to-fill\"><math><mrow><mi>P</mi><mo>=</mo></mrow></math><span class=\"blank for-number\"></span>kN/m</p>\n        \n        \n        \n        \n      </div>\n      <span class=\"hint margin\">1 mark<br>Q2.P</span>\n    </div>\n    \n  </section>\n  \n  <section class=\"asked\">\n    <h3><span>3. The floor of a trial pit</span><span class=\"hint\">009 \u00b7 2 marks</span></h3>\n    <div class=\"prose\"><p>A pit 2.21\u00a0m deep is dug in clay that weighs 19.2\u00a0kN/m\u00b3. It fills with water.</p>\n</div>\n    \n    <figure>\n      <img src=\"5c739ab9e874214b9ebf8548c260db6d5740a3129d38650688aef0ed7d591a67.svg\" alt=\"A pit with upright sides.\">\n      \n    </figure>\n    \n    \n    <div class=\"paper-part\">\n      <span class=\"letter\">(a)</span>\n      <div>\n        <div class=\"prose\"><p>By how much does the total stress on the floor fall?</p>\n</div>\n        \n        <p class=\"to-fill\"><math><mrow><mtext>relief</mtext><mo>=</mo></mrow></math><span class=\"blank for-number\"></span>kPa</p>\n        \n        \n        \n        \n      </div>\n      <span class=\"hint margin\">1 mark<br>Q3.relief</span>\n    </div>\n    \n    <div class=\"paper-part\">\n      <span class=\"letter\">(b)</span>\n      <div>\n        <div class=\"prose\"><p>Plot that fall against the depth.</p>\n</div>\n        \n        <svg class=\"graph\" viewBox=\"0 0 430 410\" role=\"img\" aria-label=\"Axes: Fall in stress (kPa) from 0 to 100 across, and Depth (m) from 0 to 5 down.\" fill=\"none\" font-size=\"14\" stroke-linejoin=\"round\"><g class=\"scene\"><path d=\"M58.0 44v354M75.7 44v354M93.4 44v354M111.1 44v354M128.8 44v354M146.5 44v354M164.2 44v354M181.9 44v354M199.6 44v354M217.3 44v354M235.0 44v354M252.7 44v354M270.4 44v354M288.1 44v354M305.8 44v354M323.5 44v354M341.2 44v354M358.9 44v354M376.6 44v354M394.3 44v354M412.0 44v354M58 44.0h354M58 58.2h354M58 72.3h354M58 86.5h354M58 100.6h354M58 114.8h354M58 129.0h354M58 143.1h354M58 157.3h354M58 171.4h354M58 185.6h354M58 199.8h354M58 213.9h354M58 228.1h354M58 242.2h354M58 256.4h354M58 270.6h354M58 284.7h354M58 298.9h354M58 313.0h354M58 327.2h354M58 341.4h354M58 355.5h354M58 369.7h354M58 383.8h354M58 398.0h354\" stroke=\"#22262b\" stroke-width=\"0.6\" opacity=\"0.1\"/><path d=\"M58.0 44v354M128.8 44v354M199.6 44v354M270.4 44v354M341.2 44v354M412.0 44v354M58 44.0h354M58 114.8h354M58 185.6h354M58 256.4h354M58 327.2h354M58 398.0h354\" stroke=\"#22262b\" stroke-width=\"0.6\" opacity=\"0.22\"/><path d=\"M58.0 44v354M412.0 44v354M58 398.0h354M58 44.0h354\" stroke=\"#22262b\" stroke-width=\"0.6\" opacity=\"1\"/><text x=\"58.0\" y=\"37.0\" text-anchor=\"middle\" fill=\"#22262b\">0</text><text x=\"128.8\" y=\"37.0\" text-anchor=\"middle\" fill=\"#22262b\">20</text><text x=\"199.6\" y=\"37.0\" text-anchor=\"middle\" fill=\"#22262b\">40</text><text x=\"270.4\" y=\"37.0\" text-anchor=\"middle\" fill=\"#22262b\">60</text><text x=\"341.2\" y=\"37.0\" text-anchor=\"middle\" fill=\"#22262b\">80</text><text x=\"412.0\" y=\"37.0\" text-anchor=\"middle\" fill=\"#22262b\">100</text><text x=\"51.0\" y=\"48.5\" text-anchor=\"end\" fill=\"#22262b\">0</text><text x=\"51.0\" y=\"119.3\" text-anchor=\"end\" fill=\"#22262b\">1</text><text x=\"51.0\" y=\"190.1\" text-anchor=\"end\" fill=\"#22262b\">2</text><text x=\"51.0\" y=\"260.9\" text-anchor=\"end\" fill=\"#22262b\">3</text><text x=\"51.0\" y=\"331.7\" text-anchor=\"end\" fill=\"#22262b\">4</text><text x=\"51.0\" y=\"402.5\" text-anchor=\"end\" fill=\"#22262b\">5</text><text x=\"235.0\" y=\"15.0\" text-anchor=\"middle\" fill=\"#22262b\">Fall in stress (kPa)</text><g transform=\"rotate(-90)\"><text x=\"-221.0\" y=\"13.0\" text-anchor=\"middle\" fill=\"#22262b\">Depth (m)</text></g><svg x=\"57\" y=\"43\" width=\"356\" height=\"356\" viewBox=\"57 43 356 356\"><g class=\"lines\"></g></svg><g class=\"points\"></g></g></svg>\n        \n        <p class=\"listing\">Draw on the axes, then list your points below. <strong>Only the listed points are marked.</strong></p>\n        <p class=\"to-list\"><span>Floor</span> <span class=\"hint\">Mark the point. List them as (Fall in stress (kPa); Depth (m)).</span></p>\n        <p class=\"to-fill\"><span class=\"blank for-points\"><code>floor:</code></span></p>\n        \n      </div>\n      <span class=\"hint margin\">1 mark<br>Q3.spot<span class=\"owner\">009</span></span>\n    </div>\n    \n  </section>\n  \n  <section class=\"asked\">\n    <h3><span>4. A pad on clay</span><span class=\"hint\">009 \u00b7 3 marks</span></h3>\n    <div class=\"prose\"><p>A square pad 2.5\u00a0m wide and 1.7\u00a0m deep carries 500\u00a0kN. The clay has a strength of 71\u00a0kPa and weighs 19.9\u00a0kN/m\u00b3.</p>\n</div>\n    \n    \n    <div class=\"paper-part\">\n      <span class=\"letter\">(a)</span>\n      <div>\n        <div class=\"prose\"><p>Find the capacity.</p>\n</div>\n        \n        <p class=\"to-fill\"><math><mrow><mi>Q</mi><mo>=</mo></mrow></math><span class=\"blank for-number\"></span>kN</p>\n        \n        \n        \n        \n      </div>\n      <span class=\"hint margin\">2 marks<br>Q4.Q</span>\n    </div>\n    \n    <div class=\"paper-part\">\n      <span class=\"letter\">(b)</span>\n      <div>\n        <div class=\"prose\"><p>Find the extra load that each of two columns may bring.</p>\n</div>\n        \n        <p class=\"to-fill\"><math><mrow><mtext>each</mtext><mo>=</mo></mrow></math><span class=\"blank for-number\"></span>kN</p>\n        \n        \n        \n        \n      </div>\n      <span class=\"hint margin\">1 mark<br>Q4.each</span>\n    </div>\n    \n  </section>\n  \n</article>\n"',4,1);
CREATE TABLE "grading_printout" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "kind" varchar(11) NOT NULL, "whole_class" bool NOT NULL, "assignment_id" bigint NOT NULL REFERENCES "courses_assignment" ("id") DEFERRABLE INITIALLY DEFERRED, "job_id" bigint NOT NULL UNIQUE REFERENCES "grading_job" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "grading_printout" VALUES(1,'sheets',0,1,4);
CREATE TABLE "grading_report" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "part" varchar(40) NOT NULL, "message" text NOT NULL, "typed" text NOT NULL CHECK ((JSON_VALID("typed") OR "typed" IS NULL)), "sent_at" datetime NOT NULL, "reply" text NOT NULL, "reply_unread" bool NOT NULL, "closed" bool NOT NULL, "attempt_id" char(32) NOT NULL REFERENCES "grading_attempt" ("id") DEFERRABLE INITIALLY DEFERRED, "course_id" bigint NULL REFERENCES "courses_course" ("id") DEFERRABLE INITIALLY DEFERRED, "replied_by_id" bigint NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED, "revision_id" bigint NOT NULL REFERENCES "problems_revision" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "grading_report" VALUES(1,'Q','Why?','{"Q": ["2477.3 kN"], "each": ["229.42 kN"]}','2025-03-03 09:16:00','I shall look again.',1,1,'c063218148514df08d3318ae250947cd',1,1,5);
CREATE TABLE "grading_sentmark" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "error" text NOT NULL, "failures" integer unsigned NOT NULL CHECK ("failures" >= 0), "retry_at" datetime NULL, "percent" real NULL, "final" bool NOT NULL, "stamp" datetime NOT NULL, "delivered" bool NOT NULL, "identity_id" bigint NOT NULL REFERENCES "courses_identity" ("id") DEFERRABLE INITIALLY DEFERRED, "ledger_id" bigint NOT NULL REFERENCES "grading_ledger" ("column_id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_sent_mark_each" UNIQUE ("ledger_id", "identity_id"));
INSERT INTO "grading_sentmark" VALUES(1,'',0,NULL,50.0,1,'2025-03-13 10:11:00',1,1,1);
CREATE TABLE "grading_stepcheck" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "typed" text NOT NULL CHECK ((JSON_VALID("typed") OR "typed" IS NULL)), "checked_at" datetime NOT NULL, "aid_id" bigint NOT NULL REFERENCES "grading_aid" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "grading_stepcheck" VALUES(1,'{"q_0": ["25"], "q_c": ["25"], "q_f": ["25"]}','2025-03-03 09:12:00',2);
CREATE TABLE "grading_submission" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "fingerprint" varchar(64) NOT NULL, "fields" text NOT NULL CHECK ((JSON_VALID("fields") OR "fields" IS NULL)), "number_style" varchar(5) NOT NULL, "received_at" datetime NOT NULL, "from_sheet" bool NOT NULL, "handed_in_late" bool NOT NULL, "attempt_id" char(32) NOT NULL REFERENCES "grading_attempt" ("id") DEFERRABLE INITIALLY DEFERRED, "uploaded_by_id" bigint NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_record_per_form" UNIQUE ("attempt_id", "fingerprint"));
INSERT INTO "grading_submission" VALUES(1,'ceda73aacbe8485a2fcffb223ad7ae403d9610f0724e45ff62a87ae57395b16c','{"token": ["0"], "answer.sigma": ["146.1 kPa"], "answer.effective": ["69.15 kPa"], "answer.K0": ["1 - sin(phi'')"], "answer.flood": ["2"], "answer.readings.0.1": ["19.62"], "answer.readings.0.2": ["37.26"], "answer.readings.1.1": ["37.77"], "answer.readings.1.2": ["71.73"], "answer.readings.2.1": ["37.96"], "answer.readings.2.2": ["72.10"], "answer.why": ["Pumping lowers the pore pressure. The grains take over the load."]}','any','2025-03-03 09:01:00',0,0,'e0a12b949f0347b297dc0c2c8da30368',NULL);
INSERT INTO "grading_submission" VALUES(2,'0998a9103ae42cd713fbed611eee81eeba085455acfb081704dcc1205086bc21','{"token": ["1"], "answer.K_1": ["0.1982"], "answer.diagram": ["soil: (0, 0) (10.016, 3.1) (32.844, 3.1) (50.562, 7.3) | water: (0, 0) (0, 3.1) (41.202, 7.3)"], "answer.P": ["190.7 kN/m"]}','any','2025-03-03 09:02:00',0,0,'c512dfa5aaaa4327af79d5ba98af88f8',NULL);
INSERT INTO "grading_submission" VALUES(3,'2edb12be1581f3003ea51754dcc74e74a3d404a74cd3141e0fbcbf11a02cc660','{"token": ["2"], "answer.relief": ["41.65 kPa"], "answer.spot": ["floor: (41.649, 3.86)"]}','any','2025-03-03 09:03:00',0,0,'5c11338cde354d539e92334f789495f8',NULL);
INSERT INTO "grading_submission" VALUES(4,'4f645f07bcb90a56d59fa3763355c35d330900a72a8e5c55dea09f887c8ac429','{"token": ["3"], "answer.sigma": ["1,250"], "answer.K0": ["1 + sin(phi)"]}','any','2025-03-03 09:05:00',0,0,'5f48480893a4427a8a812fb70aa90e29',NULL);
INSERT INTO "grading_submission" VALUES(5,'f663006340cbf26e4c6d14f89a409d0760c6fd4877f595773942ed23640a7b0d','{"token": ["4"], "answer.why": ["\u03c3\u2032 rises,\r\nas ''u'' falls."], "answer.sigma": ["127.70"], "answer.effective": ["77.17 kN/m\u00b2"]}','any','2025-03-03 09:06:00',0,0,'5f48480893a4427a8a812fb70aa90e29',NULL);
INSERT INTO "grading_submission" VALUES(6,'f6cc42b287ecf7cbea4f852d0f499d188d9777e256ef4c8e5cd820c69f8e2f59','{"token": ["5"], "answer.K_1": ["0.39996"], "answer.diagram": ["soil: (0, 0) (22.4, 3.84) (35.616, 3.84) (52.734, 8.04) | water: (0, 0) (0, 3.84) (41.202, 8.04)"], "answer.P": ["190.44 kN/m"]}','any','2025-03-03 09:07:00',0,0,'ed2846c1446648eeab4cd29cf3c8fc1e',NULL);
INSERT INTO "grading_submission" VALUES(7,'c2a6fa573e971f6d1d0794f367136df66260b26fa9dc6c87abe3db4434f4b554','{"token": ["6"], "answer.K_1": ["0.3333"]}','any','2025-03-03 09:08:00',0,0,'ed2846c1446648eeab4cd29cf3c8fc1e',NULL);
INSERT INTO "grading_submission" VALUES(8,'ee6d6d491a5c1b4aac8b5399044762ca9084149c6f4712d6f474bcf1babee098','{"token": ["7"], "answer.Q": ["3685.5 kN"], "answer.each": ["366 kN"]}','any','2025-03-03 09:09:00',0,0,'7b3f152cb1f9467bb2283ed79bc4ddc6',NULL);
INSERT INTO "grading_submission" VALUES(9,'44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a','{}','any','2025-03-03 09:10:00',0,0,'7b3f152cb1f9467bb2283ed79bc4ddc6',NULL);
INSERT INTO "grading_submission" VALUES(11,'44435fa4af274b97d00d41c499b5c8e07f75b7e5c051110da2225a6ff18ec0f0','{"line.Q.q_0.0": ["25"], "line.Q.q_c.0": ["25"], "line.Q.q_f.0": ["25"]}','any','2025-03-03 09:12:00',0,0,'7b3f152cb1f9467bb2283ed79bc4ddc6',NULL);
INSERT INTO "grading_submission" VALUES(12,'54d7ff02daf5b7782190557454f9d8b76475d066d51e32bbbafe1473ad1356a8','{"token": ["8"], "answer.Q": ["2457 kN"], "answer.each": ["244.0 kN"]}','any','2025-03-03 09:13:00',0,0,'7b3f152cb1f9467bb2283ed79bc4ddc6',NULL);
INSERT INTO "grading_submission" VALUES(13,'76a3b34f06c5ff7f85b96670a53e168abbd30eb27caeaf621698d4d67ae47b70','{"token": ["9"], "answer.Q": ["2477.3 kN"], "answer.each": ["229.42 kN"]}','any','2025-03-03 09:14:00',0,0,'c063218148514df08d3318ae250947cd',NULL);
INSERT INTO "grading_submission" VALUES(14,'2555d77416a7b29f27fe84a128245cc6395cc117b5d7efeb360b1f13ff45767e','{"token": ["10"], "answer.sigma": ["2229 lb/ft^2"], "answer.effective": ["1118 lb/ft^2"], "answer.K0": ["1 - sin(phi'')"], "answer.flood": ["2"], "answer.readings.0.1": ["312.0"], "answer.readings.0.2": ["626.0"], "answer.readings.1.1": ["374.4"], "answer.readings.1.2": ["751.2"], "answer.readings.2.1": ["649.0"], "answer.readings.2.2": ["1302"], "answer.why": ["Pumping lowers the pore pressure. The grains take over the load."]}','any','2025-03-03 09:17:00',0,0,'02b66262d26547019494086901e3d4a9',NULL);
INSERT INTO "grading_submission" VALUES(15,'24f2d1fae97ff235381d921ac4289be0524586a152213b1500e94aad3738f56d','{"token": ["11"], "answer.e": ["0.44592"], "answer.S": ["73.56 %"], "answer.w_sat": ["16.644 %"]}','any','2025-03-03 09:19:00',0,0,'012205cbc2bf491d850f768f834fb996',NULL);
INSERT INTO "grading_submission" VALUES(16,'6ebe5d4ce3b8c9a9899a706ba1a60df0648bbc2b1d4653445c67dd82a0cd98d9','{"token": ["12"], "answer.Ka": ["(1 - sin(phi'')) / (1 + sin(phi''))"], "answer.p2": ["55.59 kPa"], "answer.D": ["5.763 m"], "answer.F": ["239.0 kN/m"]}','any','2025-03-03 09:25:00',0,0,'25a19a04a9fe4092b853200969dad2f7',NULL);
INSERT INTO "grading_submission" VALUES(17,'2d1b0946f6cfe67a6f87923366cdae2e728e2075498509a3e8deaab360c1d5de','{"token": ["13"], "answer.Ka": ["(1.2 - sin(phi'')) / (1.2 + sin(phi''))"], "answer.p2": ["46.296 kPa"], "answer.D": ["5.6304 m"], "answer.F": ["159.36 kN/m"]}','any','2025-03-03 09:27:00',0,0,'9c1fd31d9b9b454cacbbd208f800b6bc',NULL);
INSERT INTO "grading_submission" VALUES(18,'b94422d9dd047016413957720a4f92b233a6988fea61b69ee49ff3face36e3e4','{"token": ["14"], "answer.e": ["0.7449"], "answer.S": ["31.38 %"], "answer.w_sat": ["27.09 %"]}','any','2025-03-03 10:08:00',0,0,'3f6951c4e1f9418fa8c5ec334252a48f',NULL);
INSERT INTO "grading_submission" VALUES(19,'c2961b9a6cd29698f13139dcf730def1b79467615eb8167024b4f4d47aad46a7','{"token": ["15"], "answer.relief": ["64.70 kPa"], "answer.spot": ["floor: (64.704, 3.37)"]}','any','2025-03-08 10:09:00',0,0,'cb69b96b5eb94e9794692ac3e28b5161',NULL);
INSERT INTO "grading_submission" VALUES(20,'980cb64eeba57901c4cdf9f5860ee06a8ded1f9eb5c5c00ba6eada6cde65793d','{"token": ["16"], "answer.K_1": ["0.2710"], "answer.diagram": ["soil: (0, 0) (8.9427, 2) (17.49, 2) (29.545, 5.4) | water: (0, 0) (0, 2) (33.354, 5.4)"], "answer.P": ["88.90 kN/m"]}','any','2025-03-08 10:10:00',0,0,'78a76b64d99b42a6bad7c9de8b693120',NULL);
INSERT INTO "grading_submission" VALUES(21,'b897f18d6dc424106f5cd5a4c89e49a54ea0ad56f35b3c4e480a6314a70b7be9','{"token": ["17"], "answer.sigma": ["113.76 kPa"], "answer.effective": ["55.728 kPa"], "answer.K0": ["1.2 - sin(phi'')"], "answer.flood": ["0"], "answer.readings.0.1": ["13.776"], "answer.readings.0.2": ["27"], "answer.readings.1.1": ["20.832"], "answer.readings.1.2": ["40.848"], "answer.readings.2.1": ["36.144"], "answer.readings.2.2": ["70.848"], "answer.why": ["Pumping lowers the pore pressure. The grains take over the load."]}','any','2025-03-13 10:11:00',0,0,'fa88b9044bfe4694b2ccdf504fe6b227',NULL);
INSERT INTO "grading_submission" VALUES(22,'091728f55ae7addba2bf5d3663ff0f4f1dc72b731f7a1cb53caa87a079c50c72','{"token": ["18"], "answer.sigma": ["113.76 kPa"], "answer.effective": ["55.728 kPa"], "answer.K0": ["1.2 - sin(phi'')"], "answer.flood": ["0"], "answer.readings.0.1": ["13.776"], "answer.readings.0.2": ["27"], "answer.readings.1.1": ["20.832"], "answer.readings.1.2": ["40.848"], "answer.readings.2.1": ["36.144"], "answer.readings.2.2": ["70.848"], "answer.why": ["Pumping lowers the pore pressure. The grains take over the load."]}','any','2025-03-13 10:11:00',0,0,'fa88b9044bfe4694b2ccdf504fe6b227',NULL);
INSERT INTO "grading_submission" VALUES(23,'f1dfbb5dcd2dad95ea29932eebe610e9c38c071ac60d0e21d56d7fa728dc3d02','{"token": ["19"], "answer.sigma": ["113.76 kPa"], "answer.effective": ["55.728 kPa"], "answer.K0": ["1.2 - sin(phi'')"], "answer.flood": ["0"], "answer.readings.0.1": ["13.776"], "answer.readings.0.2": ["27"], "answer.readings.1.1": ["20.832"], "answer.readings.1.2": ["40.848"], "answer.readings.2.1": ["36.144"], "answer.readings.2.2": ["70.848"], "answer.why": ["Pumping lowers the pore pressure. The grains take over the load."]}','any','2025-03-13 10:11:00',0,0,'fa88b9044bfe4694b2ccdf504fe6b227',NULL);
INSERT INTO "grading_submission" VALUES(24,'7f6428ba5f73f7919c4163fd41750b0cd60c407deca1d5b01be2a4dcbf61ff9b','{"token": ["20"], "answer.sigma": ["113.76 kPa"], "answer.effective": ["55.728 kPa"], "answer.K0": ["1.2 - sin(phi'')"], "answer.flood": ["0"], "answer.readings.0.1": ["13.776"], "answer.readings.0.2": ["27"], "answer.readings.1.1": ["20.832"], "answer.readings.1.2": ["40.848"], "answer.readings.2.1": ["36.144"], "answer.readings.2.2": ["70.848"], "answer.why": ["Pumping lowers the pore pressure. The grains take over the load."], "met.why": ["0"]}','any','2025-03-13 10:11:00',0,0,'fa88b9044bfe4694b2ccdf504fe6b227',NULL);
INSERT INTO "grading_submission" VALUES(25,'a05c2751b2db0e1059c2d3dae02062d62b875351f83931537cc2323748cbcff8','{"answer.Q": ["3091 kN"], "answer.each": ["398.0 kN"]}','any','2025-03-13 10:11:00',0,0,'6ca767b05df1467ca82f5e84afcb106a',NULL);
INSERT INTO "grading_submission" VALUES(26,'2e01d804783c026c02aa37309a4d80c222c88bc68dc708045ef8e4f0e2b6f83e','{"answer.sigma": ["183.4 kPa"], "answer.K0": ["1"]}','any','2025-03-13 10:11:00',1,0,'7028d110e5a9492a9f4a7fd568c0f28a',1);
CREATE TABLE "grading_writtenmark" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "points" text NOT NULL CHECK ((JSON_VALID("points") OR "points" IS NULL)), "score" real NOT NULL, "comment" text NOT NULL, "marked_at" datetime NOT NULL, "answer_id" bigint NOT NULL UNIQUE REFERENCES "grading_answer" ("id") DEFERRABLE INITIALLY DEFERRED, "marked_by_id" bigint NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "grading_writtenmark" VALUES(1,'[0]',0.5,'Say what carries the load.','2025-03-13 10:11:00',6,1);
CREATE TABLE "problems_image" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL, "digest" varchar(64) NOT NULL, "data" BLOB NOT NULL, CONSTRAINT "one_image_per_file" UNIQUE ("digest", "name"));
INSERT INTO "problems_image" VALUES(1,'pit.png','a7de6a8f69b2b604c874d1b5525425648ec08501b6a26ab8a141aba189e2867a',X'89504E470D0A1A0A0000000D49484452000000780000005008020000005DF926DE000000E449444154789CEDDC410D830010454120D84109726A03DCB4465A43B8787BE88C819FBCEC79D7EFFB5A261CE76B64F7F7B94776B791D53F247444E888D011A1234247848E081D113A227444E888D011A1234247848E081D113A227444E888D011A1234247848E081D113A227444E888D011A1234247848E081D113A227444E888D011A1234247848E081D113A227444E888D011A1234247848E081D113AB24F0D4F7D8299E2A2234247848E081D113A227444E888D011A1234247848E081D113A227444E888D011A1234247848E081D113A227444E888D011A1234247848E081D113AF200D88C07C9574F209B0000000049454E44AE426082');
CREATE TABLE "problems_problem" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "slug" varchar(200) NOT NULL UNIQUE, "retired_at" datetime NULL, "sharing" varchar(7) NOT NULL, "practice" bool NOT NULL, "course_id" bigint NULL REFERENCES "courses_course" ("id") DEFERRABLE INITIALLY DEFERRED, "owner_id" bigint NULL REFERENCES "courses_user" ("id") DEFERRABLE INITIALLY DEFERRED, "current_id" bigint NULL REFERENCES "problems_revision" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "problems_problem" VALUES(1,'effective-stress/trial-pit',NULL,'private',0,NULL,1,1);
INSERT INTO "problems_problem" VALUES(2,'shear-strength/copied-box-on-dry-sand',NULL,'bank',0,NULL,NULL,2);
INSERT INTO "problems_problem" VALUES(3,'effective-stress/layers',NULL,'bank',0,NULL,NULL,3);
INSERT INTO "problems_problem" VALUES(4,'earth-pressure/drawn',NULL,'bank',0,NULL,NULL,4);
INSERT INTO "problems_problem" VALUES(5,'bearing-capacity/pad',NULL,'bank',0,NULL,NULL,5);
INSERT INTO "problems_problem" VALUES(6,'soil-basics/compacted-specimen',NULL,'bank',0,NULL,NULL,6);
INSERT INTO "problems_problem" VALUES(7,'embedded-walls/anchored-wall-in-sand',NULL,'bank',0,NULL,NULL,7);
CREATE TABLE "problems_revision" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "number" integer unsigned NOT NULL CHECK ("number" >= 0), "source" text NOT NULL, "digest" varchar(64) NOT NULL, "title" text NOT NULL, "parts" smallint unsigned NOT NULL CHECK ("parts" >= 0), "marks" real NOT NULL, "difficulty" varchar(20) NOT NULL, "minutes" smallint unsigned NULL CHECK ("minutes" >= 0), "automatic_marks" text NOT NULL CHECK ((JSON_VALID("automatic_marks") OR "automatic_marks" IS NULL)), "part_kinds" text NOT NULL CHECK ((JSON_VALID("part_kinds") OR "part_kinds" IS NULL)), "unit_systems" text NOT NULL CHECK ((JSON_VALID("unit_systems") OR "unit_systems" IS NULL)), "sources" text NOT NULL CHECK ((JSON_VALID("sources") OR "sources" IS NULL)), "words" text NOT NULL, "published_at" datetime NOT NULL, "published_by" varchar(150) NOT NULL, "note" varchar(200) NOT NULL, "accepted" text NOT NULL CHECK ((JSON_VALID("accepted") OR "accepted" IS NULL)), "pinned_only" bool NOT NULL, "problem_id" bigint NOT NULL REFERENCES "problems_problem" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_revision_per_number" UNIQUE ("problem_id", "number"));
INSERT INTO "problems_revision" VALUES(1,1,'format: 1
id: effective-stress/trial-pit
title: The floor of a trial pit
given:
  H: {label: depth of the pit, unit: m, range: [2.05, 4.5], step: 0.01}
  gamma: {label: unit weight, unit: kN/m^3, choices: [17.5, 18.4, 19.2, 20.6]}
  floor: {choices: {dry: stays dry, flooded: fills with water}}
statement: A pit {{ H }} deep is dug in clay that weighs {{ gamma }}. It {{ floor }}.
steps:
  relief:
    say: Weigh the clay that was dug out, less any water that took its place.
    unit: kPa
    formula: if(floor == "dry", gamma, gamma - 9.81[kN/m^3]) * H
parts:
  relief: {ask: By how much does the total stress on the floor fall?}
  spot:
    kind: drawing
    ask: Plot that fall against the depth.
    x: {label: Fall in stress, unit: kPa, range: [0, "100[kPa]"]}
    y: {label: Depth, unit: m, range: [0, "5[m]"], reverse: true}
    draw: {floor: {shape: point, x: relief, y: H}}
figures:
  pit: {kind: image, alt: A pit with upright sides., with: {name: pit.png}}
','029fed3564321575e0a2783c1320fb3addc5fa396be065e5d68b42f1020aedae','The floor of a trial pit',2,2.0,'',NULL,'{"relief": 1, "spot": 1}','["number", "drawing"]','["si"]','[]','effective stress trial pit the floor of a trial pit a pit deep is dug in clay that weighs it by how much does the total stress on the floor fall plot that fall against the depth','2025-03-03 09:00:00','Dr Lee','First draft','[]',0,1);
INSERT INTO "problems_revision" VALUES(2,1,'format: 1
id: shear-strength/copied-box-on-dry-sand
title: Friction angle from a shear box
difficulty: easy
minutes: 10

given:
  B: {label: side of the box, unit: mm, choices: [50, 60, 75, 100], us: {unit: in, choices: [2, 2.5, 3, 4]}}
  N_0: {hidden: true, unit: N, range: [100, 500], step: 10, us: {unit: lb, range: [25, 110], step: 1}}
  N: {label: normal force, unit: N, formula: "N_0 * [1, 2, 3]", step: 1, us: {unit: lb}}
  angle: {hidden: true, unit: deg, range: [29, 44], step: 0.1}
  S: {label: shear force at failure, unit: N, formula: N * tan(angle), noise: 0.8%, step: 0.1, us: {unit: lb}}

statement: |
  Three specimens of a dry sand, all at one density, are sheared in a box {{ B }} square.

  {{ readings }}

tables:
  readings: {columns: [N, S], rows: numbered, heading: Test}

steps:
  A: {say: Both forces act on the plan area of the box., unit: {si: mm^2, us: in^2}, formula: B^2}
  sigma: {say: "The sand is dry, so the normal stress is effective.", label: normal stress, tex: \sigma'', unit: &p {si: kPa, us: lb/in^2}, formula: N / A}
  tau: {label: shear stress, unit: *p, formula: S / A}
  phi_each: {say: Dry sand has no cohesion. The area cancels from the ratio of the stresses., tex: \phi''_i, unit: deg, formula: atan(S / N)}
  phi: {say: They differ only by scatter. Their mean gives a line through the origin., tex: \phi'', unit: deg, formula: mean(phi_each)}

parts:
  failure:
    kind: drawing
    ask: Plot the stresses on the shear plane at failure in each test, and draw the failure envelope.
    x: {label: Normal stress, unit: *p, range: [0, 1.1 * max(N) / B^2]}
    y: {label: Shear stress, unit: *p, range: [0, 1.15 * max(S) / B^2]}
    draw:
      test_1: {shape: point, x: "sigma[1]", y: "tau[1]"}
      test_2: {shape: point, x: "sigma[2]", y: "tau[2]"}
      test_3: {shape: point, x: "sigma[3]", y: "tau[3]"}
      envelope: {shape: line, intercept: 0, angle: phi, x: [0, max(sigma)]}
    marks: 3
  phi: {ask: Find the friction angle., tolerance: 0.7 deg, marks: 2, explain: ''It is the angle between the envelope and the axis of normal stress, so $\tan\phi''''$ is the envelope''''s slope.''}

mistakes:
  - {instead: {phi_each: asin(tau / sigma)}, say: "These are stresses on the failure plane, so their ratio is the tangent of the angle."}

references:
  - source: das-1.22
    units: us
    given: {B: 2, N: [50, 110, 150], S: [43.5, 95.5, 132]}
    printed: {sigma: [12.5, 27.5, 37.5], tau: [10.88, 23.88, 33], phi_each: [41.06, 40.97, 41.35], phi: 41}
','af292d64e25ff20c682b4d07d7b79a6f1aaf9d97d040cc24cc66b81c24acc262','Friction angle from a shear box',2,5.0,'easy',10,'{"failure": 3.0, "phi": 2.0}','["drawing", "number"]','["si", "us"]','["das-1.22"]','shear strength copied box on dry sand friction angle from a shear box three specimens of a dry sand all at one density are sheared in a box square plot the stresses on the shear plane at failure in each test and draw the failure envelope find the friction angle das 1.22','2025-03-03 09:00:00','','','[]',0,2);
INSERT INTO "problems_revision" VALUES(3,1,'format: 1
id: effective-stress/layers
title: Stresses under a flooded field

given:
  H: {label: depth of the point, unit: m, range: [4.01, 9], step: 0.01, us: {unit: ft, range: [12.1, 30], step: 0.1}}
  gamma:
    {label: unit weight, tex: \gamma, unit: kN/m^3, range: [17.1, 21], step: 0.01,
     us: {unit: lb/ft^3, range: [110, 130], step: 0.1}}
  gamma_w: {label: unit weight of water, tex: \gamma_w, unit: kN/m^3, value: 9.81, us: {unit: lb/ft^3, value: 62.4}}
  phi: {label: friction angle, tex: \phi'', unit: deg, range: [28, 40], step: 1}
  z: {label: depth, unit: m, range: [1.11, 3.9], step: 0.01, count: 3, order: ascending, us: {unit: ft, range: [3.1, 12], step: 0.1}}

statement: |
  A field of sand with $\phi'' =$ {{ phi }} and a unit weight of {{ gamma }} is saturated to its
  surface. Water weighs {{ gamma_w }}. Consider a point at a depth of {{ H }}.

steps:
  sigma: {say: Weigh the column above the point., tex: \sigma_v, unit: {si: kPa, us: lb/ft^2}, formula: gamma * H}
  effective:
    say: Subtract the hydrostatic pressure.
    tex: \sigma''_v
    unit: {si: kPa, us: lb/ft^2}
    formula: sigma - gamma_w * H
  u: {say: Each reading is hydrostatic., label: pore pressure, unit: {si: kPa, us: lb/ft^2}, formula: gamma_w * z}
  total: {label: total stress, tex: \sigma, unit: {si: kPa, us: lb/ft^2}, formula: gamma * z}

parts:
  sigma: {ask: Find the total vertical stress at the point.}
  effective: {ask: Find the effective vertical stress there., marks: 2}
  K0:
    kind: expression
    ask: Write the coefficient of earth pressure at rest.
    tex: K_0
    answer: 1 - sin(phi)
    symbols: [phi]
    explain: This is the rule that Jaky proposed.
  flood:
    kind: choice
    ask: A flood covers the field. What happens to the effective stress?
    options: {rightone: It stays the same., wrongup: It rises., wrongdown: It falls.}
    answer: rightone
    explain: Both pressures rise together.
  readings:
    kind: table
    ask: Find the pore pressure and the total stress at each depth.
    columns: [z, u, total]
    rows: numbered
    heading: Point
    marks: 3
  why:
    kind: written
    ask: Why does pumping from the sand make the field settle?
    marks: 2
    checklist: [Pumping lowers the pore pressure., The grains take over the load.]

figures:
  ground:
    kind: soil_profile
    alt: Sand, saturated to the surface.
    caption: The field in section.
    with:
      layers: [{thickness: H, soil: sand, label: Sand}]
  stresses:
    kind: soil_profile
    alt: The stress that the grains carry.
    caption: The effective stress is {{ effective }}.
    after: effective
    with:
      layers: [{thickness: H, soil: sand, label: "{{ effective }}"}]
','27806aa7b3d0ce7ae10690749c99ad1a50ba5c3d0578bd23bfb752cc5880c141','Stresses under a flooded field',6,10.0,'',NULL,'{"sigma": 1, "effective": 2.0, "K0": 1, "flood": 1, "readings": 3.0}','["number", "expression", "choice", "table", "written"]','["si", "us"]','[]','effective stress layers stresses under a flooded field a field of sand with phi and a unit weight of is saturated to its surface water weighs consider a point at a depth of find the total vertical stress at the point find the effective vertical stress there write the coefficient of earth pressure at rest a flood covers the field what happens to the effective stress find the pore pressure and the total stress at each depth why does pumping from the sand make the field settle','2025-03-03 09:00:00','','','[]',0,3);
INSERT INTO "problems_revision" VALUES(4,1,'format: 1
id: earth-pressure/drawn
title: Pressure on a wall, drawn
given:
  H1: {unit: m, range: [2, 5], step: 0.1}
  H2: {unit: m, range: [3, 6], step: 0.1}
  gamma: {unit: kN/m^3, range: [16, 21], step: 0.1}
  phi: {unit: deg, range: [30, 42], step: 1}
  K_2: {range: [0.45, 0.7], step: 0.01}
  gamma_w: {unit: kN/m^3, value: 9.81}
statement: |
  A wall retains {{ H1 }} of sand with $\phi'' =$ {{ phi }}, over {{ H2 }} of silt whose coefficient is
  {{ K_2 }}. Both weigh {{ gamma }}. The water table is at their boundary, and water weighs
  {{ gamma_w }}.
steps:
  K_1: {formula: (1 - sin(phi)) / (1 + sin(phi))}
  p_1: {unit: kPa, formula: K_1 * gamma * H1}
  p_2: {say: The pressure jumps at the boundary., unit: kPa, formula: K_2 * gamma * H1}
  p_3: {unit: kPa, formula: p_2 + K_2 * (gamma - gamma_w) * H2}
  u: {unit: kPa, formula: gamma_w * H2}
  P: {unit: kN/m, formula: p_1 * H1 / 2 + (p_2 + p_3) * H2 / 2}
parts:
  K_1: {ask: Find the active coefficient of the sand.}
  diagram:
    kind: drawing
    ask: Draw the effective pressure and the water pressure on the wall.
    x: {label: Pressure, unit: kPa, range: [0, "12[kN/m^3] * (H1 + H2)"]}
    y: {label: Depth, unit: m, range: [0, H1 + H2], reverse: true}
    section:
      layers: [{thickness: H1, soil: sand, label: Sand}, {thickness: H2, soil: silt, label: Silt}]
      water_depth: H1
      wall: H1 + H2
    draw:
      soil:
        shape: profile
        x: [0, p_1, p_2, p_3]
        y: [0, H1, H1, H1 + H2]
        gives: {P: "area(drawn_y, drawn_x)"}
        weight: 3
      water: {shape: profile, x: [0, 0, u], y: [0, H1, H1 + H2]}
    marks: 8
  P: {ask: Find the thrust of the soil.}
mistakes:
  - instead: {p_3: p_2 + K_2 * gamma * H2}
    say: Below the water table, use the buoyant unit weight.
','91d5a9f77894fc88d3b4582692a47fc6234e2b71acf713d6905d545ada6037da','Pressure on a wall, drawn',3,10.0,'',NULL,'{"K_1": 1, "diagram": 8.0, "P": 1}','["number", "drawing"]','["si"]','[]','earth pressure drawn pressure on a wall drawn a wall retains of sand with phi over of silt whose coefficient is both weigh the water table is at their boundary and water weighs find the active coefficient of the sand draw the effective pressure and the water pressure on the wall find the thrust of the soil','2025-03-03 09:00:00','','','[]',0,4);
INSERT INTO "problems_revision" VALUES(5,1,'format: 1
id: bearing-capacity/pad
title: A pad on clay

given:
  c: {label: undrained strength, tex: c_u, unit: kPa, range: [41, 79], step: 1}
  gamma: {label: unit weight, unit: kN/m^3, range: [17.1, 19.9], step: 0.1}
  D: {label: depth, unit: m, range: [1.1, 1.9], step: 0.1}
  B: {label: width, unit: m, range: [2.1, 2.9], step: 0.1}
  V: {label: load, unit: kN, range: [410, 690], step: 10}

statement: A square pad {{ B }} wide and {{ D }} deep carries {{ V }}. The clay has a strength of {{ c }} and weighs {{ gamma }}.

steps:
  q_0: {say: Weigh the soil beside the pad., unit: kPa, formula: gamma * D}
  q_c: {say: "The clay itself resists {{ q_c }} more.", unit: kPa, formula: 6.2 * c}
  q_f: {say: Add the two., unit: kPa, formula: q_c + q_0}
  Q: {say: Multiply by the area., unit: kN, formula: q_f * B^2 - q_0 * B^2 / 2}
  reserve: {say: Take off the load., unit: kN, formula: Q - V}
  spare: {say: Allow for the fill., unit: kN, formula: reserve - 2 * q_0 * B^2}
  each: {say: Keep a margin., unit: kN, formula: spare / 6}

parts:
  Q: {ask: Find the capacity., marks: 2}
  each: {ask: Find the extra load that each of two columns may bring.}
','6e0cd2cfbf87cb195ae10562007a945b01d4af46d203ff4212fa488c6bbe56aa','A pad on clay',2,3.0,'',NULL,'{"Q": 2.0, "each": 1}','["number"]','["si"]','[]','bearing capacity pad a pad on clay a square pad wide and deep carries the clay has a strength of and weighs find the capacity find the extra load that each of two columns may bring','2025-03-03 09:00:00','','','[]',0,5);
INSERT INTO "problems_revision" VALUES(6,1,'format: 1
id: soil-basics/compacted-specimen
title: Phase relations of a compacted specimen

given:
  Gs: {label: specific gravity of the solids, tex: G_s, range: [2.62, 2.76], step: 0.01}
  w: {label: water content, unit: "%", range: [7, 18], step: 0.5}
  rho: {label: bulk density, tex: \rho, unit: Mg/m^3, range: [1.65, 2.15], step: 0.01}
  rho_w: {label: density of water, tex: \rho_w, unit: Mg/m^3, value: 1.00}

require:
  - 30[%] < S < 95[%]

statement: |
  A specimen cut from a road embankment has a bulk density of {{ rho }} and a water
  content of {{ w }}. The specific gravity of its solids is {{ Gs }}. Take the density
  of water as {{ rho_w }}.

steps:
  e:
    say: A unit volume of solids has, with its water, a mass $G_s \rho_w (1 + w)$ and a volume $1 + e$.
    formula: Gs * rho_w * (1 + w) / rho - 1
  S:
    say: The water takes up $w G_s$ of a void space $e$.
    tex: S_r
    unit: "%"
    formula: w * Gs / e
  w_sat:
    say: Soaking fills the voids and leaves $e$ as it is.
    tex: w_{sat}
    unit: "%"
    formula: e / Gs

parts:
  e: {ask: Find the void ratio.}
  S: {ask: Find the degree of saturation., marks: 2}
  w_sat: {ask: What would the water content be if the specimen were soaked at constant volume?}

mistakes:
  - instead: {e: Gs * rho_w / rho - 1}
    say: That formula needs the dry density. The bulk density includes the water.

references:
  - source: craig-1.2
    given: {Gs: 2.70, w: 9.5 %, rho: 1.91 Mg/m^3}
    printed: {e: "0.55", S: 46.6 %, w_sat: 20.4 %}
','71bd82f7433ee63478a67d4894ada753f98b0a64dcf95130acfa99e3a106a580','Phase relations of a compacted specimen',3,4.0,'',NULL,'{"e": 1, "S": 2.0, "w_sat": 1}','["number"]','["si"]','["craig-1.2"]','soil basics compacted specimen phase relations of a compacted specimen a specimen cut from a road embankment has a bulk density of and a water content of the specific gravity of its solids is take the density of water as find the void ratio find the degree of saturation what would the water content be if the specimen were soaked at constant volume craig 1.2','2025-03-03 09:00:00','','','[]',0,6);
INSERT INTO "problems_revision" VALUES(7,1,'format: 1
id: embedded-walls/anchored-wall-in-sand
title: Anchored sheet-pile wall in sand, by free earth support

given:
  L1:
    {label: height above the water, tex: L_1, unit: m, range: [2.5, 5], step: 0.1,
     us: {unit: ft, range: [8, 16], step: 0.5}}
  L2:
    {label: depth of water, tex: L_2, unit: m, range: [4, 10], step: 0.1,
     us: {unit: ft, range: [13, 32], step: 0.5}}
  a:
    {label: depth of the anchor, unit: m, range: [1, 2.2], step: 0.1,
     us: {unit: ft, range: [3, 7], step: 0.5}}
  phi: {label: friction angle, tex: \phi'', unit: deg, range: [28, 40], step: 1}
  gamma:
    {label: unit weight above the water, tex: \gamma, unit: kN/m^3, range: [15.5, 18.5], step: 0.1,
     us: {unit: lb/ft^3, range: [100, 120], step: 1}}
  gamma_sat:
    {label: saturated unit weight, tex: "\\gamma_{sat}", unit: kN/m^3, range: [18.5, 21], step: 0.1,
     us: {unit: lb/ft^3, range: [118, 133], step: 1}}
  gamma_w:
    {label: unit weight of water, tex: \gamma_w, unit: kN/m^3, value: 9.81,
     us: {unit: lb/ft^3, value: 62.4}}

require:
  - gamma_sat - gamma > 1[kN/m^3]

statement: |
  A smooth sheet-pile quay wall is driven into sand with $\phi'' =$ {{ phi }}. The quay
  stands {{ L1 }} above the water, which is {{ L2 }} deep and at the same level on both
  sides. Anchors hold the wall {{ a }} below its top. The sand weighs {{ gamma }} above
  the water and {{ gamma_sat }} below it; water weighs {{ gamma_w }}. Use Rankine
  pressures and free earth support, with no factor of safety.

steps:
  Ka: {say: The sand behind the wall is active., tex: K_a, formula: "(1 - sin(phi)) / (1 + sin(phi))"}
  Kp: {say: The sand in front is passive., tex: K_p, formula: 1 / Ka}
  gamma_b:
    say: Water pressures cancel, so work in effective stress.
    tex: \gamma''
    unit: {si: kN/m^3, us: lb/ft^3}
    formula: gamma_sat - gamma_w
  p1: {say: Active pressure at the water level., tex: p_1, unit: {si: kPa, us: lb/ft^2}, formula: Ka * gamma * L1}
  p2: {say: Active pressure at the bed., tex: p_2, unit: {si: kPa, us: lb/ft^2}, formula: p1 + Ka * gamma_b * L2}
  P:
    say: The thrust above the bed is the area of the pressure diagram.
    unit: {si: kN/m, us: lb/ft}
    formula: p1 * L1 / 2 + (p1 + p2) * L2 / 2
  M:
    say: Split it into two triangles and a rectangle for its moment about the anchor.
    unit: {si: kN*m/m, us: lb*ft/ft}
    formula: >
      p1 * L1 / 2 * (2 * L1 / 3 - a) + p1 * L2 * (L1 + L2 / 2 - a)
      + (p2 - p1) * L2 / 2 * (L1 + 2 * L2 / 3 - a)
  D:
    say: The wall just stands when the moments about the anchor balance.
    unit: {si: m, us: ft}
    solve: >
      M + p2 * D * (L1 + L2 - a + D / 2)
      = (Kp - Ka) * gamma_b * D^2 / 2 * (L1 + L2 - a + 2 * D / 3)
    between: ["0[m]", 2 * (L1 + L2)]
  F:
    say: The anchor carries what the passive zone does not.
    unit: {si: kN/m, us: lb/ft}
    formula: P + p2 * D - (Kp - Ka) * gamma_b * D^2 / 2

parts:
  Ka:
    kind: expression
    ask: Write the active earth pressure coefficient in terms of the friction angle.
    answer: (1 - sin(phi)) / (1 + sin(phi))
    symbols: [phi]
  p2: {ask: Find the active pressure at the level of the bed.}
  D: {ask: Find the least depth of embedment., marks: 3}
  F: {ask: Find the anchor force per unit length of wall., marks: 2, tolerance: 3%}

mistakes:
  - instead: {gamma_b: gamma_sat}
    say: Below the water the sand is buoyant. Use its effective unit weight.

references:
  - source: das-9.8
    given: {L1: 4 m, L2: 9 m, a: 2 m, phi: 34 deg, gamma: 17 kN/m^3, gamma_sat: 19 kN/m^3}
    printed: {p2: 42.65 kPa, D: 4.73 m, F: 184.68 kN/m}
  - source: das-9.10
    units: us
    given: {L1: 10 ft, L2: 25 ft, a: 4 ft, phi: 40 deg, gamma: 120 lb/ft^3, gamma_sat: 129.4 lb/ft^3}
    printed: {p2: 625.02 lb/ft^2, D: 8.84 ft, F: 6435 lb/ft}
','890c4ed22db79b6ecc1500981fe4e5cc1f62cebf6ba6d3e439c5fed08b266c93','Anchored sheet-pile wall in sand, by free earth support',4,7.0,'',NULL,'{"Ka": 1, "p2": 1, "D": 3.0, "F": 2.0}','["expression", "number"]','["si", "us"]','["das-9.8", "das-9.10"]','embedded walls anchored wall in sand anchored sheet pile wall in sand by free earth support a smooth sheet pile quay wall is driven into sand with phi the quay stands above the water which is deep and at the same level on both sides anchors hold the wall below its top the sand weighs above the water and below it water weighs use rankine pressures and free earth support with no factor of safety write the active earth pressure coefficient in terms of the friction angle find the active pressure at the level of the bed find the least depth of embedment find the anchor force per unit length of wall das 9.8 das 9.10','2025-03-03 09:00:00','','','[]',0,7);
INSERT INTO "problems_revision" VALUES(8,2,'format: 1
id: bearing-capacity/pad
title: A pad on clay

given:
  c: {label: undrained strength, tex: c_u, unit: kPa, range: [41, 79], step: 1}
  gamma: {label: unit weight, unit: kN/m^3, range: [17.1, 19.9], step: 0.1}
  D: {label: depth, unit: m, range: [1.1, 1.9], step: 0.1}
  B: {label: width, unit: m, range: [2.1, 2.9], step: 0.1}
  V: {label: load, unit: kN, range: [410, 690], step: 10}

statement: A square pad {{ B }} wide and {{ D }} deep carries {{ V }}. The clay has a strength of {{ c }} and weighs {{ gamma }}.

steps:
  q_0: {say: Weigh the soil beside the pad., unit: kPa, formula: gamma * D}
  q_c: {say: "The clay itself resists {{ q_c }} more.", unit: kPa, formula: 6.2 * c}
  q_f: {say: Add the two., unit: kPa, formula: q_c + q_0}
  Q: {say: Multiply by the area., unit: kN, formula: q_f * B^2 - q_0 * B^2 / 2}
  reserve: {say: Take off the load., unit: kN, formula: Q - V}
  spare: {say: Allow for the fill., unit: kN, formula: reserve - 2 * q_0 * B^2}
  each: {say: Keep a margin., unit: kN, formula: spare / 6}

parts:
  Q: {tolerance: "5%", ask: Find the capacity., marks: 2}
  each: {ask: Find the extra load that each of two columns may bring.}
','31e271042a534b6f7d263fd218794b340797c37668953e3bbe26378013dd2253','A pad on clay',2,3.0,'',NULL,'{"Q": 2.0, "each": 1}','["number"]','["si"]','[]','bearing capacity pad a pad on clay a square pad wide and deep carries the clay has a strength of and weighs find the capacity find the extra load that each of two columns may bring','2025-03-13 10:11:00','','','[]',1,5);
CREATE TABLE "problems_revision_images" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "revision_id" bigint NOT NULL REFERENCES "problems_revision" ("id") DEFERRABLE INITIALLY DEFERRED, "image_id" bigint NOT NULL REFERENCES "problems_image" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "problems_revision_images" VALUES(1,1,1);
CREATE UNIQUE INDEX "django_content_type_app_label_model_76bd3d3b_uniq" ON "django_content_type" ("app_label", "model");
CREATE UNIQUE INDEX "auth_group_permissions_group_id_permission_id_0cd325b0_uniq" ON "auth_group_permissions" ("group_id", "permission_id");
CREATE INDEX "auth_group_permissions_group_id_b120cbf9" ON "auth_group_permissions" ("group_id");
CREATE INDEX "auth_group_permissions_permission_id_84c5c92e" ON "auth_group_permissions" ("permission_id");
CREATE UNIQUE INDEX "auth_permission_content_type_id_codename_01ab375a_uniq" ON "auth_permission" ("content_type_id", "codename");
CREATE INDEX "auth_permission_content_type_id_2f476e4b" ON "auth_permission" ("content_type_id");
CREATE INDEX "courses_user_email_fecfbb3d" ON "courses_user" ("email");
CREATE INDEX "courses_tally_ends_at_4eba5dec" ON "courses_tally" ("ends_at");
CREATE INDEX "problems_problem_course_id_2139dbc7" ON "problems_problem" ("course_id");
CREATE INDEX "problems_problem_owner_id_bbbc9a2e" ON "problems_problem" ("owner_id");
CREATE UNIQUE INDEX "problems_revision_images_revision_id_image_id_74200337_uniq" ON "problems_revision_images" ("revision_id", "image_id");
CREATE INDEX "problems_revision_images_revision_id_48b1697b" ON "problems_revision_images" ("revision_id");
CREATE INDEX "problems_revision_images_image_id_8d315b5f" ON "problems_revision_images" ("image_id");
CREATE INDEX "problems_problem_current_id_3d247243" ON "problems_problem" ("current_id");
CREATE INDEX "problems_revision_problem_id_b82817e0" ON "problems_revision" ("problem_id");
CREATE UNIQUE INDEX "one_course_per_code" ON "courses_course" ((LOWER("code")));
CREATE INDEX "courses_classlistupload_sent_by_id_9aecb920" ON "courses_classlistupload" ("sent_by_id");
CREATE INDEX "courses_classlistupload_course_id_2c5493a9" ON "courses_classlistupload" ("course_id");
CREATE INDEX "courses_user_origin_id_56107f69" ON "courses_user" ("origin_id");
CREATE INDEX "courses_handedlink_user_id_250ae5a5" ON "courses_handedlink" ("user_id");
CREATE INDEX "courses_invitation_course_id_114d9430" ON "courses_invitation" ("course_id");
CREATE INDEX "courses_invitation_invited_by_id_302d948a" ON "courses_invitation" ("invited_by_id");
CREATE INDEX "courses_item_assignment_id_08a10a3a" ON "courses_item" ("assignment_id");
CREATE INDEX "courses_candidate_revision_id_9061aec9" ON "courses_candidate" ("revision_id");
CREATE INDEX "courses_candidate_item_id_7602bae6" ON "courses_candidate" ("item_id");
CREATE INDEX "courses_launch_made_at_fde12475" ON "courses_launch" ("made_at");
CREATE INDEX "courses_launch_platform_id_040c4a99" ON "courses_launch" ("platform_id");
CREATE INDEX "courses_column_assignment_id_211515df" ON "courses_column" ("assignment_id");
CREATE INDEX "courses_column_context_id_ac7de80b" ON "courses_column" ("context_id");
CREATE INDEX "courses_assignment_course_id_71e9893f" ON "courses_assignment" ("course_id");
CREATE UNIQUE INDEX "one_account_per_address" ON "courses_user" ("email") WHERE NOT ("email" = '');
CREATE INDEX "courses_extension_assignment_id_9b4d72a4" ON "courses_extension" ("assignment_id");
CREATE INDEX "courses_extension_user_id_58930a7a" ON "courses_extension" ("user_id");
CREATE INDEX "courses_identity_user_id_d0c8bd4b" ON "courses_identity" ("user_id");
CREATE INDEX "courses_likeness_other_9a11fc5c" ON "courses_likeness" ("other");
CREATE INDEX "courses_likeness_problem_id_117b82c3" ON "courses_likeness" ("problem_id");
CREATE INDEX "courses_membership_course_id_00ebbfee" ON "courses_membership" ("course_id");
CREATE INDEX "courses_membership_user_id_8fba81e4" ON "courses_membership" ("user_id");
CREATE UNIQUE INDEX "one_student_per_id" ON "courses_membership" ("course_id", (LOWER("student_id"))) WHERE NOT ("student_id" = '');
CREATE INDEX "courses_participant_context_id_2fe12a1a" ON "courses_participant" ("context_id");
CREATE INDEX "courses_participant_identity_id_de2358b4" ON "courses_participant" ("identity_id");
CREATE INDEX "courses_context_course_id_5468e24d" ON "courses_context" ("course_id");
CREATE INDEX "courses_context_platform_id_423ce25f" ON "courses_context" ("platform_id");
CREATE INDEX "courses_sitting_assignment_id_abd5d29c" ON "courses_sitting" ("assignment_id");
CREATE INDEX "courses_sitting_user_id_bf7dae0d" ON "courses_sitting" ("user_id");
CREATE INDEX "grading_drawnfigure_kept_until_0742a610" ON "grading_drawnfigure" ("kept_until");
CREATE INDEX "grading_ledger_retry_at_93eeebd8" ON "grading_ledger" ("retry_at");
CREATE INDEX "grading_finding_sheet_id_4a447b66" ON "grading_finding" ("sheet_id");
CREATE INDEX "grading_job_series_fc3a4eb8" ON "grading_job" ("series");
CREATE INDEX "grading_job_due_at_60af8736" ON "grading_job" ("due_at");
CREATE INDEX "grading_job_course_id_0a6b3607" ON "grading_job" ("course_id");
CREATE INDEX "grading_job_started_by_id_c5065baa" ON "grading_job" ("started_by_id");
CREATE INDEX "grading_answersheet_assignment_id_8dce08da" ON "grading_answersheet" ("assignment_id");
CREATE INDEX "grading_markchange_assignment_id_2c305621" ON "grading_markchange" ("assignment_id");
CREATE INDEX "grading_markchange_course_id_4fdddef8" ON "grading_markchange" ("course_id");
CREATE INDEX "grading_markchange_editor_id_2a716776" ON "grading_markchange" ("editor_id");
CREATE INDEX "grading_markchange_user_id_b44e3a74" ON "grading_markchange" ("user_id");
CREATE INDEX "grading_mockpaper_user_id_22a2eff5" ON "grading_mockpaper" ("user_id");
CREATE INDEX "grading_printout_assignment_id_221e7c7a" ON "grading_printout" ("assignment_id");
CREATE INDEX "grading_printedsheet_user_id_0334deac" ON "grading_printedsheet" ("user_id");
CREATE INDEX "grading_printedsheet_printout_id_0868c350" ON "grading_printedsheet" ("printout_id");
CREATE INDEX "grading_report_attempt_id_f9445bf6" ON "grading_report" ("attempt_id");
CREATE INDEX "grading_report_course_id_a3785cf3" ON "grading_report" ("course_id");
CREATE INDEX "grading_report_replied_by_id_d60ad889" ON "grading_report" ("replied_by_id");
CREATE INDEX "grading_report_revision_id_cbcc7080" ON "grading_report" ("revision_id");
CREATE INDEX "grading_stepcheck_aid_id_3960b339" ON "grading_stepcheck" ("aid_id");
CREATE INDEX "grading_answer_attempt_id_47921f05" ON "grading_answer" ("attempt_id");
CREATE INDEX "grading_answer_submission_id_de78e776" ON "grading_answer" ("submission_id");
CREATE INDEX "grading_writtenmark_marked_by_id_7df260a3" ON "grading_writtenmark" ("marked_by_id");
CREATE UNIQUE INDEX "one_attempt_per_number" ON "grading_attempt" ("user_id", "problem_id", "number") WHERE "item_id" IS NULL;
CREATE INDEX "grading_attempt_course_id_5782bcca" ON "grading_attempt" ("course_id");
CREATE INDEX "grading_attempt_problem_id_e44e9801" ON "grading_attempt" ("problem_id");
CREATE INDEX "grading_attempt_revision_id_32c90686" ON "grading_attempt" ("revision_id");
CREATE INDEX "grading_attempt_user_id_6ae83768" ON "grading_attempt" ("user_id");
CREATE INDEX "attempts_by_date" ON "grading_attempt" ("user_id", "started_at");
CREATE INDEX "attempts_by_item" ON "grading_attempt" ("item_id") WHERE "item_id" IS NOT NULL;
CREATE INDEX "grading_aid_attempt_id_2c1601c4" ON "grading_aid" ("attempt_id");
CREATE UNIQUE INDEX "one_mock_at_a_time" ON "grading_mockpaper" ("user_id") WHERE "handed_in_at" IS NULL;
CREATE INDEX "grading_mockquestion_paper_id_c85ad770" ON "grading_mockquestion" ("paper_id");
CREATE INDEX "grading_openedsolution_attempt_id_0515f693" ON "grading_openedsolution" ("attempt_id");
CREATE INDEX "grading_override_assignment_id_96e7d940" ON "grading_override" ("assignment_id");
CREATE INDEX "grading_override_user_id_b8e98469" ON "grading_override" ("user_id");
CREATE INDEX "grading_printedfigure_printout_id_30cf10d9" ON "grading_printedfigure" ("printout_id");
CREATE INDEX "grading_sentmark_retry_at_bd61bc52" ON "grading_sentmark" ("retry_at");
CREATE INDEX "grading_sentmark_identity_id_36b50b5a" ON "grading_sentmark" ("identity_id");
CREATE INDEX "grading_sentmark_ledger_id_17541697" ON "grading_sentmark" ("ledger_id");
CREATE INDEX "sheets_by_uploader" ON "grading_submission" ("uploaded_by_id") WHERE "uploaded_by_id" IS NOT NULL;
CREATE UNIQUE INDEX "authoring_audit_images_audit_id_image_id_b4d114af_uniq" ON "authoring_audit_images" ("audit_id", "image_id");
CREATE INDEX "authoring_audit_images_audit_id_8805f06d" ON "authoring_audit_images" ("audit_id");
CREATE INDEX "authoring_audit_images_image_id_603d83b9" ON "authoring_audit_images" ("image_id");
CREATE UNIQUE INDEX "authoring_draft_images_draft_id_image_id_546c1c60_uniq" ON "authoring_draft_images" ("draft_id", "image_id");
CREATE INDEX "authoring_draft_images_draft_id_77c16c2c" ON "authoring_draft_images" ("draft_id");
CREATE INDEX "authoring_draft_images_image_id_a99b305c" ON "authoring_draft_images" ("image_id");
CREATE INDEX "authoring_draft_course_id_b97cb459" ON "authoring_draft" ("course_id");
CREATE INDEX "authoring_draft_owner_id_7d890d78" ON "authoring_draft" ("owner_id");
CREATE INDEX "authoring_draft_problem_id_605ee08c" ON "authoring_draft" ("problem_id");
CREATE INDEX "authoring_draft_rival_of_id_1b1c071a" ON "authoring_draft" ("rival_of_id");
CREATE INDEX "authoring_draft_saved_by_id_3d9ef73a" ON "authoring_draft" ("saved_by_id");
CREATE INDEX "authoring_audit_draft_id_810352b1" ON "authoring_audit" ("draft_id");
CREATE INDEX "authoring_presence_draft_id_25562c35" ON "authoring_presence" ("draft_id");
CREATE INDEX "authoring_presence_user_id_2433dc1b" ON "authoring_presence" ("user_id");
CREATE INDEX "django_session_expire_date_a5c62663" ON "django_session" ("expire_date");
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('django_migrations',21);
INSERT INTO "sqlite_sequence" VALUES('django_content_type',52);
INSERT INTO "sqlite_sequence" VALUES('auth_permission',208);
INSERT INTO "sqlite_sequence" VALUES('auth_group',0);
INSERT INTO "sqlite_sequence" VALUES('problems_revision',8);
INSERT INTO "sqlite_sequence" VALUES('courses_handedlink',1);
INSERT INTO "sqlite_sequence" VALUES('courses_invitation',1);
INSERT INTO "sqlite_sequence" VALUES('courses_item',7);
INSERT INTO "sqlite_sequence" VALUES('courses_candidate',11);
INSERT INTO "sqlite_sequence" VALUES('courses_platform',1);
INSERT INTO "sqlite_sequence" VALUES('courses_column',1);
INSERT INTO "sqlite_sequence" VALUES('courses_assignment',3);
INSERT INTO "sqlite_sequence" VALUES('courses_extension',1);
INSERT INTO "sqlite_sequence" VALUES('courses_identity',1);
INSERT INTO "sqlite_sequence" VALUES('courses_likeness',1);
INSERT INTO "sqlite_sequence" VALUES('courses_membership',7);
INSERT INTO "sqlite_sequence" VALUES('courses_participant',1);
INSERT INTO "sqlite_sequence" VALUES('courses_context',1);
INSERT INTO "sqlite_sequence" VALUES('courses_sitting',2);
INSERT INTO "sqlite_sequence" VALUES('grading_answersheet',2);
INSERT INTO "sqlite_sequence" VALUES('grading_aid',3);
INSERT INTO "sqlite_sequence" VALUES('grading_mockquestion',1);
INSERT INTO "sqlite_sequence" VALUES('grading_openedsolution',7);
INSERT INTO "sqlite_sequence" VALUES('grading_override',1);
INSERT INTO "sqlite_sequence" VALUES('grading_printedfigure',2);
INSERT INTO "sqlite_sequence" VALUES('grading_sentmark',1);
INSERT INTO "sqlite_sequence" VALUES('grading_submission',26);
INSERT INTO "sqlite_sequence" VALUES('authoring_presence',0);
INSERT INTO "sqlite_sequence" VALUES('courses_course',2);
INSERT INTO "sqlite_sequence" VALUES('courses_user',6);
INSERT INTO "sqlite_sequence" VALUES('problems_image',1);
INSERT INTO "sqlite_sequence" VALUES('authoring_draft_images',1);
INSERT INTO "sqlite_sequence" VALUES('grading_job',6);
INSERT INTO "sqlite_sequence" VALUES('authoring_audit_images',1);
INSERT INTO "sqlite_sequence" VALUES('problems_problem',7);
INSERT INTO "sqlite_sequence" VALUES('problems_revision_images',1);
INSERT INTO "sqlite_sequence" VALUES('grading_markchange',6);
INSERT INTO "sqlite_sequence" VALUES('grading_answer',62);
INSERT INTO "sqlite_sequence" VALUES('grading_stepcheck',1);
INSERT INTO "sqlite_sequence" VALUES('grading_report',1);
INSERT INTO "sqlite_sequence" VALUES('grading_writtenmark',1);
INSERT INTO "sqlite_sequence" VALUES('grading_printout',1);
INSERT INTO "sqlite_sequence" VALUES('grading_printedsheet',1);
INSERT INTO "sqlite_sequence" VALUES('grading_finding',1);
INSERT INTO "sqlite_sequence" VALUES('courses_toolkey',1);
COMMIT;
