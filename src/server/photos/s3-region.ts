/** What a server without regions, such as MinIO, expects. */
const USUAL_REGION = 'us-east-1';

/** Each finds the region in a host's name, whether or not a bucket's name comes first. */
const REGION_IN_HOST = [
  // Also with dualstack, FIPS, an access point, a VPC endpoint, and the older `s3-eu-west-1`.
  /[.-]((?:us-gov|[a-z]{2,4})-[a-z]+-\d+)(?:\.vpce)?\.amazonaws\.com(?:\.cn)?$/,
  /(?:^|\.)s3\.([^.]+)\.(?:backblazeb2\.com|wasabisys\.com|scw\.cloud|(?:io\.)?cloud\.ovh\.net)$/,
  /([^.]+)\.(?:digitaloceanspaces|linodeobjects|your-objectstorage)\.com$/,
];

const WITHOUT_REGIONS = /(?:^|\.)(?:r2\.cloudflarestorage\.com|storage\.googleapis\.com)$/;

/** The region that a bucket's URL names. */
export function regionOf(url: string): string {
  const { hostname } = new URL(url);
  if (WITHOUT_REGIONS.test(hostname)) return 'auto';
  return REGION_IN_HOST.map((pattern) => pattern.exec(hostname)?.[1]).find(Boolean) ?? USUAL_REGION;
}
